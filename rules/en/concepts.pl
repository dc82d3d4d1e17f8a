% The lexicon names the interlingua's concepts, so most elements and tags cross unchanged.

include('../shared').
@shared(@content_keys).
@shared(@function_keys).
@shared([polarity, whose]).
transfer_lexicon([shared_owner, P], [shared_owner, P]).
transfer_lexicon([aspect_of, A], [aspect_of, A]).

bidirectional_tag_transfer_rule(T, T).
