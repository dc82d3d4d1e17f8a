% The interlingua's prepositions and articles are those of English.

include('../../flights').
@shared([prep, det]).
