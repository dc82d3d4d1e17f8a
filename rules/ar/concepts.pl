% The lexicon names the interlingua's concepts, so most elements and tags cross unchanged.

% The rules that make exceptions are read first, since file order settles a tie.
include(conditions).
include(nouns).
include(tenses).

include('../shared').
@shared(@content_keys).
@shared(@function_keys).
@shared([polarity]).

bidirectional_tag_transfer_rule(T, T).
