"""What a grammar can offer for a sentence that it refuses: near sentences that translate, or its sound parts."""
