% What each preposition may be in Swedish, likeliest first. Trained preferences choose.

macro(prep(Swedish, Concept), bidirectional_transfer_lexicon([prep, Swedish], [prep, Concept])).

@prep(från, from).  @prep(till, to).  @prep(mellan, between).  @prep(via, via).  @prep(vid, at).  @prep(om, about).
@prep(med, with).  @prep(utan, without).  @prep(före, before).  @prep(efter, after).  @prep(senast, by).
@prep(omkring, around).  @prep(under, under).  @prep(mer_än, over).
% "i Boston", "på Logan", "på morgonen". One is never "på" a city, an area, a month or a class.
@prep(i, in).
(@prep(på, in)) :- (context([airport, _]) ; context([place, airport]) ; context([daypart, _]) ; context([weekday, _])).
% "på måndag", "med Delta". The grammar leaves "på" unsaid before a date.
@prep(på, on).  @prep(med, on).
% "information om flygningar". Anywhere else, "om" for "on" would change the meaning.
(@prep(om, on)) :- context_above([info, information]).
% "priset för en biljett", "en biljett till flygningen", "en flygning på måndag"
@prep(för, for).  @prep(till, for).  @prep(på, for).
% "typ av flygplan", "kapaciteten för ett flygplan", "namnet på flygplatsen", "en lista över flygningar"
@prep(av, of).  @prep(för, of).  @prep(på, of).  @prep(över, of).

% "anlända till Boston". Anywhere else, "till" for "in" would change the meaning.
bidirectional_transfer_lexicon([prep, till], [prep, in]) :-
    (context_above([event, arrive]) ; context_above([stage, arrival])), \+ context([daypart, _]), \+ context([month, _]),
    \+ context([fare, _]).
% "antalet flygningar"
bidirectional_transfer_lexicon([prep, none], [prep, of]) :- context_above([info, number]), context([count, plural]).
