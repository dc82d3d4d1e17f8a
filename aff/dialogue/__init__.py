"""Understanding an utterance in the light of the one before it."""
