"""The text of the sentence files, which hold a few fixed questions. All of this blocks.

Speech-to-Phrase learns these sentences. Assist needs them only if the hook in its agent has failed.
"""

import json

from .language_codes import language_text, voice_language, voice_languages
from .question import QUESTION_INTENT

# Assist skips sentences whose keyword is not among the spoken words, and no word contains a space.
# Speech-to-Phrase ignores keywords.
_INACTIVE = {"required_keywords": ["Assist skips these sentences"]}


def _assist_codes() -> dict[str, str]:
    """Return the folders that Assist reads, with our language for each. It has no "en-GB"."""
    try:
        # Imported late, because a Home Assistant without Assist may lack its requirements.
        from home_assistant_intents import get_languages
    except ImportError:
        return {code: code for code in voice_languages()}
    return {
        code: language for code in sorted(get_languages()) if (language := voice_language(code))
    }


def sentence_files(*, is_active: bool) -> dict[str, str]:
    """Return the text for each folder. An inactive file changes nothing in Assist."""
    texts = {}
    for code, language in _assist_codes().items():
        sentences = language_text(language, "examples.txt").splitlines()
        data = {"sentences": sentences} | ({} if is_active else _INACTIVE)
        content = {"language": code, "intents": {QUESTION_INTENT: {"data": [data]}}}
        # JSON is YAML too, and much faster to write.
        texts[code] = json.dumps(content, ensure_ascii=False, indent=1) + "\n"
    return texts
