% The toy languages use the interlingua's own concepts.
bidirectional_transfer_rule([[Key, Value]], [[Key, Value]]).
bidirectional_tag_transfer_rule(Tag, Tag).
