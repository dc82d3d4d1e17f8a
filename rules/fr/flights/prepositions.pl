% What each preposition can be in French, the likeliest first. Trained preferences choose among them.

macro(prep(English, French), bidirectional_transfer_lexicon([prep, French], [prep, English])).
% No preposition at all, which the grammar allows only before a time: "partir le lundi".
macro(unspoken(English), transfer_lexicon([prep, temporal], [prep, English])).
macro(unspoken(English), (reverse_transfer_lexicon([prep, temporal], [prep, English]) :- @has(@time))).

@prep(from, au_départ_de).  @prep(from, de).  @prep(from, en_provenance_de).
@prep(to, à_destination_de).  @prep(to, à).  @prep(to, pour).  @prep(to, vers).
@unspoken(on).  @prep(on, avec).  @prep(on, sur).  @prep(on, à_bord_de).  @prep(on, pour).
@unspoken(in).  @prep(in, à).  @prep(in, dans).  @prep(in, en).
@prep(for, pour).  @prep(for, à).
@prep(with, avec).  @prep(with, à).
@prep(about, sur).  @prep(about, de).
@prep(by, au_plus_tard).  @prep(by, d_ici).
@prep(under, à_moins_de).  @prep(under, de_moins_de).
@prep(over, à_plus_de).  @prep(over, de_plus_de).
@prep(of, de).  @prep(at, à).  @prep(between, entre).  @prep(via, via).  @prep(without, sans).
@prep(before, avant).  @prep(after, après).  @prep(around, vers).

% The pair "de Boston à Denver" is a choice of its own, since it is right where "les vols à Denver" is not.
bidirectional_transfer_rule([origin=[clause, [[city, X]]], goal=[clause, [[city, Y]]]],
                            [mod=[clause, [[prep, from], [city, X]]], mod=[clause, [[prep, to], [city, Y]]]]).
