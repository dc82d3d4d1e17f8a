% The lexicon names the interlingua's concepts, so most elements and tags cross unchanged.

include('../shared').
@shared(@content_keys).
@shared(@function_keys).
@shared([whose]).
transfer_lexicon([shared_owner, P], [shared_owner, P]).

bidirectional_tag_transfer_rule(T, T).
penalty(1, bidirectional_transfer_lexicon([polarity, not], [polarity, not])).

% Conjoined verbs have a tag of their own in the grammar.
tag_transfer_rule(verb, null) :- context([conj, _]).
reverse_tag_transfer_rule(verb, null) :- context_beside([event, _]).
