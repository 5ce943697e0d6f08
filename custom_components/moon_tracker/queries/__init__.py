"""From typed fields to public answers, for actions, LLM tools, triggers and entities."""
