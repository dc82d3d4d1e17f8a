% Rewriting after transfer into French: each modifier is given a rank, by which the grammar orders it.
% Places come first and times last. The first rule that fits is used.

include(sorts).

macro(ranked(Prep, Rank), reverse_transfer_rule([[prep, Prep], [rank, Rank]], [[prep, Prep]])).
macro(ranked(Prep, Rank, Sorts), ((@ranked(Prep, Rank)) :- @has(Sorts))).

% "après dix-sept heures", "le lundi", "le matin"
@ranked(_, 7, [hour, clock]).  @ranked(_, 5, @date).  @ranked(_, 6, [daypart]).
% "de Boston | à Denver | via Dallas"
@ranked(de, 1, @place).  @ranked(au_départ_de, 1).  @ranked(entre, 1).
@ranked(à_destination_de, 2).  @ranked(via, 3).  @ranked(en_provenance_de, 3).
@ranked(à, 2, @place).  @ranked(pour, 2, @place).  @ranked(vers, 2, @place).  @ranked(dans, 2, @place).
% What completes the noun stays next to it: "le prix | d’un billet".
@ranked(de, 0).
% "avec Delta"
@ranked(_, 4).

% Before transfer out of French, the ranks are dropped.
transfer_rule([[rank, _]], []).
