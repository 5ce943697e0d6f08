"""`scripts/translations`, on a small checkout of its own."""

import gettext
import json
import subprocess
import sys

import pytest
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from scripts.i18n.commands import main
from scripts.server import ROOT

SOURCE, GERMAN, FRENCH = (f"translations/{name}" for name in ("en.yaml", "de.po", "fr.po"))
MARKS = "translations/voice_marks.yaml"
BUILT = "custom_components/moon_tracker/translations"
VOICE = "custom_components/moon_tracker/voice/languages"
ENGLISH = """\
shared:
  # Translators: Where one stands,
  # not a rank.
  fields: &fields
    place: Place
triggers:
  rise:
    name: Moonrise
    <<: *fields
    after: At {time}
  set:
    <<: [*fields]
states:
  on: None
  no: None
common:
  language: en
"""
CATALOGUE = """\
# A header of the translator's own.
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"

#: triggers.rise.place triggers.set.place
msgctxt "shared.fields.place"
msgid "Place"
msgstr "Ort"

# As in the almanac.
msgctxt "triggers.rise.name"
msgid "Moonrise"
msgstr ""
"Mond"
"aufgang"

msgctxt "triggers.rise.after"
msgid "At {time}"
msgstr "Um {time}"

msgctxt "states.on"
msgid "None"
msgstr "Keine"

msgctxt "states.no"
msgid "None"
msgstr "Keiner"

#~| msgid "Older"
#~ msgid "Old"
#~ msgstr "Alt"
"""
ANSWERS = "up: {past: It was up., other: It is up.}\ndown: It is down.\n"
QUESTIONS = "cues:\n  moon: moon\n  moon rise: moonrise\n  pm: pm\n"


class Checkout:
    def __init__(self, root, capsys):
        self.root, self.capsys = root, capsys

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text)

    def read(self, name):
        return (self.root / name).read_text()

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new))

    def run(self, command, status=0):
        """Return the lines that a command prints."""
        assert main(command.split(), self.root) == status
        return "".join(self.capsys.readouterr()).splitlines()

    def refuses(self, command):
        """Return the error of a command, which must leave every file as it was."""
        before = self.files()
        error = " ".join(self.run(command, 2))
        assert self.files() == before
        return error

    def files(self):
        return {path: path.read_bytes() for path in self.root.rglob("*") if path.is_file()}

    def built(self, language):
        self.run("build")
        return json.loads(self.read(f"{BUILT}/{language}.json"))


@pytest.fixture
def checkout(tmp_path, capsys):
    """Return a checkout in which nothing is missing or stale."""
    checkout = Checkout(tmp_path, capsys)
    checkout.write(SOURCE, ENGLISH)
    checkout.write(f"{VOICE}/en/answers.yaml", ANSWERS)
    checkout.write(f"{VOICE}/en/questions.yaml", QUESTIONS)
    for language in ("de", "fr"):
        checkout.write(f"translations/{language}.po", CATALOGUE)
        checkout.write(f"{VOICE}/{language}/answers.yaml", "up: Oben.\ndown: Unten.\n")
        checkout.write(f"{VOICE}/{language}/questions.yaml", "cues: {moon: Mond, rise: auf}\n")
    (tmp_path / BUILT).mkdir()
    checkout.run("build")
    checkout.run("mark de fr")
    assert checkout.run("check") == ["Nothing is missing or stale."]
    return checkout


def test_build_writes_a_message_wherever_it_is_used(checkout):
    german = checkout.built("de")
    assert german == {
        "triggers": {
            "rise": {"name": "Mondaufgang", "place": "Ort", "after": "Um {time}"},
            "set": {"place": "Ort"},
        },
        "states": {"on": "Keine", "no": "Keiner"},
        "common": {"language": "de"},
    }
    assert list(german["triggers"]["rise"]) == ["name", "place", "after"]
    assert checkout.built("en")["states"] == {"on": "None", "no": "None"}


def test_added_english_changes_only_its_own_file(checkout):
    checkout.edit(SOURCE, "states:", "  transit:\n    name: Transit\n    <<: *fields\nstates:")
    assert checkout.run("check", 1)[-1].endswith("Run scripts/translations build.")
    assert checkout.run("build") == ["Wrote en.json"]
    assert checkout.built("en")["triggers"]["transit"] == {"name": "Transit", "place": "Place"}
    assert checkout.run("check", 1) == [
        "Interface, missing in all languages (1):",
        "  triggers.transit.name: Transit",
        "Interface, used under new keys (run update) in all languages (1):",
        "  shared.fields.place: Place",
    ]

    assert checkout.run("update de") == ["de.po: 1 of 6 to translate"]
    checkout.edit(GERMAN, 'msgid "Transit"\nmsgstr ""', 'msgid "Transit"\nmsgstr "Durchgang"')
    assert checkout.built("de")["triggers"]["transit"] == {"name": "Durchgang", "place": "Ort"}
    checkout.run("check de")
    assert checkout.run("check", 1)[0] == "Interface, missing in fr (1):"


def test_changed_english_is_left_out_until_a_translator_confirms_it(checkout):
    checkout.edit(SOURCE, "place: Place", "place: Site")
    assert checkout.built("de")["triggers"] == {
        "rise": {"name": "Mondaufgang", "after": "Um {time}"}
    }
    assert checkout.read(GERMAN) == CATALOGUE
    stale = ["Interface, stale in all languages (1):", "  shared.fields.place: Site"]
    assert checkout.run("check", 1) == stale

    checkout.run("update")
    assert checkout.run("check", 1) == stale
    checkout.edit(SOURCE, "place: Site", "place: Spot")
    checkout.run("update")
    fuzzy = '#, fuzzy\n#| msgid "Place"\nmsgctxt "shared.fields.place"\nmsgid "Spot"\nmsgstr "Ort"'
    assert fuzzy in checkout.read(GERMAN)

    checkout.edit(GERMAN, "#, fuzzy\n", "")
    assert checkout.built("de")["triggers"]["set"] == {"place": "Ort"}
    checkout.run("update de")
    assert "#|" not in checkout.read(GERMAN)


def test_renamed_keys_keep_their_translations(checkout):
    before = checkout.built("de")["triggers"]
    checkout.edit(SOURCE, "  rise:", "  moonrise:")
    checkout.edit(SOURCE, "  fields:", "  place_fields:")
    checkout.edit(SOURCE, "  on:", "  up:")
    german = checkout.built("de")
    assert german["triggers"] == {"moonrise": before["rise"], "set": before["set"]}
    assert german["states"] == {"up": "Keine", "no": "Keiner"}
    checkout.run("check")


def test_a_rename_that_could_have_two_translations_is_stale(checkout):
    checkout.edit(SOURCE, "states:", "modes:")
    assert "modes" not in checkout.built("de")
    assert checkout.run("check de", 1)[0] == "Interface, stale in de (2):"


def test_equal_english_does_not_borrow_the_translation_of_another_meaning(checkout):
    checkout.edit(SOURCE, "states:", "states:\n  rank: Place")
    assert "rank" not in checkout.built("de")["states"]


def test_update_keeps_what_the_translator_wrote_and_drops_the_obsolete(checkout):
    checkout.edit(SOURCE, "  no: None\n", "")
    checkout.run("update de")
    text = checkout.read(GERMAN)
    assert text.startswith(CATALOGUE.partition("\n\n")[0])
    assert '# As in the almanac.\nmsgctxt "triggers.rise.name"' in text
    assert "#. Where one stands, not a rank.\n#: triggers.rise.place\n" in text
    assert '#, python-brace-format\nmsgctxt "triggers.rise.after"' in text
    assert "Keiner" not in text
    assert "Alt" not in text
    assert checkout.read(FRENCH) == CATALOGUE
    checkout.run("update de")
    assert checkout.read(GERMAN) == text


def test_gettext_reads_quotes_and_line_breaks_as_they_were_written(checkout):
    checkout.edit(SOURCE, "Moonrise", r'"Say \"up\"\n\nC:\\moon"')
    checkout.run("update de")
    checkout.edit(SOURCE, "Say", "Shout")
    checkout.edit(GERMAN, "#, fuzzy\n", "")
    for _ in range(2):
        checkout.run("update de")
        assert '#| msgid ""\n#| "Say \\"up\\"\\n"\n#| "\\n"\n' in checkout.read(GERMAN)
    with (checkout.root / GERMAN).open("rb") as po, (checkout.root / "de.mo").open("w+b") as mo:
        write_mo(mo, read_po(po, abort_invalid=True), use_fuzzy=True)
        mo.seek(0)
        found = gettext.GNUTranslations(mo).pgettext("triggers.rise.name", 'Shout "up"\n\nC:\\moon')
    assert found == "Mondaufgang"


def test_update_starts_a_language_that_home_assistant_knows(checkout):
    assert checkout.run("update pt-BR") == ["pt-BR.po: 5 of 5 to translate"]
    assert '"Language: pt_BR\\n"' in checkout.read("translations/pt-BR.po")
    assert checkout.built("pt-BR") == {"common": {"language": "pt-BR"}}
    assert checkout.run("check", 1)[0] == "Interface, missing in pt-BR (5):"


@pytest.mark.parametrize(
    "command", ["update xx", "update en", "check sv", "mark sv", "mark --keys answers.sideways"]
)
def test_an_unknown_argument_is_refused_by_name(checkout, command):
    assert command.split()[-1] in checkout.refuses(command).partition(". Choose")[0]


@pytest.mark.parametrize("name", ["pt_BR.po", "en.po"])
def test_a_catalogue_with_a_wrong_language_code_is_refused(checkout, name):
    checkout.write(f"translations/{name}", CATALOGUE)
    assert f"{name}: not a language of Home Assistant" in checkout.refuses("build")


def test_mark_needs_a_language_or_a_key(checkout):
    checkout.edit(f"{VOICE}/en/answers.yaml", "was up", "had risen")
    assert "Name languages or --keys" in checkout.refuses("mark")
    checkout.run("mark --keys answers.up")
    checkout.run("check")


@pytest.mark.parametrize(
    ("name", "old", "new", "problem"),
    [
        (SOURCE, "<<: *fields", "<<: *felds", "undefined alias 'felds'"),
        (SOURCE, "Moonrise", "&fields Moonrise", "duplicate anchor 'fields'"),
        (SOURCE, "  no:", "  on:", "line 15: duplicate key on"),
        (SOURCE, "after:", "place:", "line 10: duplicate key place"),
        (SOURCE, "after:", "a.b:", "line 10: the key 'a.b'"),
        (SOURCE, "At {time}", "{time}", "line 10: expected a text"),
        (SOURCE, "At {time}", "[a, b]", "line 10: expected a text"),
        (SOURCE, "At {time}", "", "line 10: expected a text"),
        (SOURCE, "At {time}", "Begin with # here", "line 10: # cuts this text off"),
        (SOURCE, "At {time}", "Time: {time}", "line 10"),
        (SOURCE, "[*fields]", "text", "line 12: << needs a block"),
        (SOURCE, "place: Place", "place: *fields", "line 4: this block contains itself"),
        (SOURCE, "triggers:", "  spare: Spare\ntriggers:", "nothing uses shared.spare"),
        (SOURCE, ENGLISH, "", "expected keys"),
        (SOURCE, "At {time}", "At {time", "line 10: a brace is not part"),
        (GERMAN, "Um {time}", "Dann", "triggers.rise.after: the translation lacks {time}"),
        (GERMAN, "Um {time}", "Um {Zeit}", "triggers.rise.after: the translation lacks {time}"),
        (GERMAN, "Um {time}", "Um {time} {Uhr}", "triggers.rise.after: the English has no {Uhr}"),
        (GERMAN, "Um {time}", "Um {time}}", "triggers.rise.after: a brace is not part"),
        (GERMAN, '"Ort"', '"Ort|Platz"', "shared.fields.place: expected 0 of |, but found 1"),
        (GERMAN, 'msgid "Place"', 'msgid ""', "shared.fields.place: msgctxt or msgid is empty"),
        (FRENCH, '"Ort"', '"Ort', "line 9: not valid PO"),
        (GERMAN, '"Ort"', '"Ort', "line 9: not valid PO"),
        (GERMAN, '"Ort"', '"Der "Ort""', "line 9: not valid PO"),
        (GERMAN, 'msgstr "Ort"', "<<<<<<< HEAD", "line 9: not valid PO"),
        (GERMAN, 'msgstr "Ort"\n', "", "line 11: expected msgstr"),
        (GERMAN, 'msgstr "Ort"', 'msgstr "Ort"\nmsgstr "Platz"', "line 10: expected msgctxt"),
        (GERMAN, 'msgstr "Keiner"', "", "the last entry has no msgstr"),
        (GERMAN, '"states.no"', '"states.on"', "duplicate entry states.on"),
        (GERMAN, 'msgid ""\nmsgstr ""\n', "", "the header"),
    ],
)
def test_a_broken_source_is_refused_with_its_place(checkout, name, old, new, problem):
    checkout.edit(name, old, new)
    checkout.write(f"{BUILT}/en.json", "Out of date, so that `build` has something to write.")
    for command in ("build", "check", "update"):
        error = checkout.refuses(command)
        assert name in error
        assert problem in error


@pytest.mark.parametrize(
    ("name", "text", "problem"),
    [
        (f"{VOICE}/de/answers.yaml", "up: {\n", "not valid YAML"),
        (f"{VOICE}/de/questions.yaml", "cues: [moon]\n", "cues: expected keys"),
        (MARKS, "answers.up: de\n", "answers.up: expected keys"),
        (MARKS, "", "expected keys"),
    ],
)
def test_a_broken_voice_file_is_refused_with_its_name(checkout, name, text, problem):
    checkout.write(name, text)
    for command in ("check", "mark de"):
        error = checkout.refuses(command)
        assert name in error
        assert problem in error


@pytest.mark.parametrize("name", [SOURCE, GERMAN, MARKS, f"{VOICE}/de/answers.yaml"])
def test_a_file_in_another_encoding_is_refused(checkout, name):
    (checkout.root / name).write_text(checkout.read(name) + "# Größe\n", "latin-1")
    assert f"{name}: not in UTF-8" in checkout.refuses("check")


def test_a_catalogue_saved_on_windows_is_read(checkout):
    (checkout.root / GERMAN).write_text(CATALOGUE, "utf-8-sig", newline="\r\n")
    checkout.run("check")


def test_a_new_placeholder_is_asked_for_only_when_the_translation_is_confirmed(checkout):
    checkout.edit(SOURCE, "At {time}", "At {time} on {day}")
    checkout.run("update de")
    assert "after" not in checkout.built("de")["triggers"]["rise"]
    checkout.edit(GERMAN, "#, fuzzy, ", "#, ")
    assert "the translation lacks {day}" in checkout.refuses("build")


def test_a_built_file_that_was_edited_or_has_no_source_is_noticed(checkout):
    checkout.edit(f"{BUILT}/de.json", "Ort", "Platz")
    assert "out of date" in checkout.run("check", 1)[0]
    checkout.write(f"{BUILT}/sv.json", "{}")
    assert "sv.json has no source" in checkout.run("build", 2)[0]


def test_voice_lacks_new_phrases_and_cues_even_after_a_mark(checkout):
    checkout.write(f"{VOICE}/en/answers.yaml", ANSWERS + "cloudy: It is cloudy.\n")
    checkout.write(f"{VOICE}/en/questions.yaml", QUESTIONS + "  cloud: clouds\n")
    checkout.run("mark de fr")
    assert checkout.run("check", 1) == [
        "Voice, missing in all languages (2):",
        "  answers.cloudy",
        "  cues.cloud",
    ]


def test_voice_is_stale_until_it_is_marked(checkout):
    checkout.edit(f"{VOICE}/en/answers.yaml", "was up", "had risen")
    checkout.edit(f"{VOICE}/en/questions.yaml", "moonrise", "moonrise, moon up")
    checkout.run("mark de --keys answers.up")
    assert checkout.run("check", 1) == [
        "Voice, stale in all languages (2):",
        "  cues.moon",
        "  cues.rise",
        "Voice, stale in fr (1):",
        "  answers.up",
    ]
    checkout.run("mark fr")
    checkout.run("check fr")
    checkout.run("check de", 1)


def test_the_layout_of_english_does_not_make_voice_stale(checkout):
    answers = "# Why.\ndown: 'It is down.'\nup:\n  other: It is up.\n  past: It was up.\n"
    checkout.write(f"{VOICE}/en/answers.yaml", answers)
    checkout.edit(f"{VOICE}/en/questions.yaml", "moonrise", ">\n    moonrise")
    checkout.run("check")


def test_the_command_passes_on_its_status():
    command = [sys.executable, "-m", "scripts.i18n", "check", "xx"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stderr[:32]) == (2, "Not one of our translations: xx.")
