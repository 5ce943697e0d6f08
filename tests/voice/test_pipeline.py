"""An Assist pipeline whose agent is an LLM, with "prefer handling commands locally"."""

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component

LLM_ANSWER = "This is the LLM."


class StandInLLM(conversation.ConversationEntity):
    """An agent that may control the home, and gives the same answer to everything."""

    entity_id = "conversation.llm"
    supported_languages = "*"
    _attr_supported_features = conversation.ConversationEntityFeature.CONTROL

    async def _async_handle_message(self, user_input, chat_log):
        response = intent.IntentResponse(user_input.language)
        response.async_set_speech(LLM_ANSWER)
        return conversation.ConversationResult(response, chat_log.conversation_id)


@pytest.fixture
async def ask_pipeline(moon, hass_ws_client):
    """Return a function that types a sentence into the pipeline, as the Assist dialog does."""
    hass = moon.hass
    assert await async_setup_component(hass, "assist_pipeline", {})
    await hass.data[conversation.DATA_COMPONENT].async_add_entities([StandInLLM()])
    client = await hass_ws_client(hass)
    no_audio = ["stt_engine", "stt_language", "tts_engine", "tts_language", "tts_voice"]
    no_audio += ["wake_word_entity", "wake_word_id"]
    await client.send_json_auto_id(
        {
            "type": "assist_pipeline/pipeline/create",
            "name": "LLM",
            "language": "en",
            "conversation_engine": StandInLLM.entity_id,
            "conversation_language": "en",
            "prefer_local_intents": True,
            **dict.fromkeys(no_audio),
        }
    )
    pipeline_id = (await client.receive_json())["result"]["id"]

    async def speech(text):
        await client.send_json_auto_id(
            {
                "type": "assist_pipeline/run",
                "pipeline": pipeline_id,
                "start_stage": "intent",
                "end_stage": "intent",
                "input": {"text": text},
            }
        )
        assert (await client.receive_json())["success"]
        events = {}
        while "run-end" not in events:
            event = (await client.receive_json())["event"]
            events[event["type"]] = event["data"]
        assert "error" not in events
        return events["intent-end"]["intent_output"]["response"]["speech"]["plain"]["speech"]

    return speech


@pytest.mark.parametrize("text", ["who wrote Hamlet", "what is a supermoon", "is the moon on"])
async def test_the_llm_gets_what_is_not_ours(ask_pipeline, text):
    assert await ask_pipeline(text) == LLM_ANSWER


# JPL has the Moon 86% lit and waxing at this time, four days before it is full.
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("what is the moon phase", "waxing gibbous, 86 percent"),
        ("is it a full moon", "No"),
        ("I slept badly, how bright was the moon", "percent lit"),
    ],
)
async def test_a_moon_question_is_answered_locally(ask_pipeline, text, expected):
    assert expected in await ask_pipeline(text)


@pytest.mark.parametrize("text", ["when does the moon rise", "when do the wolves howl"])
async def test_a_users_own_sentence_for_our_intent(ask_pipeline, moon, tmp_path, text):
    content = {"language": "en", "intents": {"MoonTrackerSet": {"data": [{"sentences": [text]}]}}}
    (tmp_path / "custom_sentences/en/mine.yaml").write_text(yaml.safe_dump(content))
    await moon.hass.services.async_call("conversation", "reload", {"language": "en"}, True)
    assert "The Moon sets" in await ask_pipeline(text)


async def test_the_llm_still_gets_a_question_about_a_device(ask_pipeline, moon):
    """The pipeline keeps questions about states for an LLM that may control the home."""
    assert await async_setup_component(moon.hass, "intent", {})
    moon.hass.states.async_set("light.moon", "on", {"friendly_name": "Full moon"})
    assert await ask_pipeline("is the full moon off") == LLM_ANSWER
