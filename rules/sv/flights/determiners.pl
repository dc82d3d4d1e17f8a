% What each determiner may be in Swedish, likeliest first. Trained preferences choose.

macro(det(Swedish, Concept), bidirectional_transfer_lexicon([det, Swedish], [det, Concept])).

@det(definite, the).  @det(indefinite, a).  @det(all, all).  @det(varje, each).  @det(här, this).  @det(er, your).
@det(vilken, which).  @det(många, how_many).
% "finns det någon flygning", "till valfri stad"
@det(någon, any).  @det(valfri, any).
% "flygningar"; "från flygplatsen", for "from airport". A bare plural is never definite.
@det(none, bare).
macro(singular(Sort), (bidirectional_transfer_rule([[det, definite], [Sort, X]], [[det, bare], [Sort, X]]) :- \+ context([count, plural]))).
@singular(place).
