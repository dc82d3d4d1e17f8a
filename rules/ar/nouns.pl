% Articles, "any", and who owns what.

macro(open, (context([polarity, not]) ; context([act, ask]), \+ context([wh, _]))).
macro(indefinite(T), (context(T=[pronoun, something]) ; context(T=[pronoun, someone]) ; context(T=[pronoun, anyone]))).

% شيء and أحد are nouns, and so have an article in the grammar.
transfer_rule([T=[det, a]], []) :- @indefinite(T).
transfer_rule([T=[det, any]], []) :- @indefinite(T).
transfer_lexicon([det, any], [det, a]).
transfer_lexicon([pronoun, anyone], [pronoun, someone]).
reverse_transfer_rule([T=[pronoun, something], T=[det, this_kind]], [T=[pronoun, something], T=[det, this_kind]]).
reverse_transfer_rule([T=[pronoun, something], T=[det, any]], [T=[pronoun, something]]) :- @open, \+ context(topic=_).
reverse_transfer_rule([T=[pronoun, something], T=[det, a]], [T=[pronoun, something]]).
reverse_transfer_rule([T=[pronoun, anyone], T=[det, a]], [T=[pronoun, someone]]) :- @open.
reverse_transfer_rule([T=[pronoun, someone], T=[det, a]], [T=[pronoun, someone]]).
% "هل لديك أي أعراض أخرى؟"
reverse_transfer_rule([obj=[det, any]], [obj=[det, a]]) :-
    @open, \+ context_beside(_), \+ context([event, have_history]), \+ context([event, have_family_history]),
    (context(obj=[quality, other]) ; context(obj=[medicine, medicine]) ; context(obj=[symptom, symptom]) ;
     context(obj=[condition, problem]) ; context(obj=[info, question])).

% ال is also the article of kinds: "قبل الوجبات", "حساسية من القطط".
reverse_transfer_lexicon([det, the], [det, generic]).
transfer_rule([T=[det, the]], [T=[det, generic]]) :-
    context(T=[count, plural]), (same(T, before) ; same(T, after) ; same(T, during) ; same(T, obj), context(pred=_)).
% A complement is named in general, or is the one at hand: "فحص للحمل", "نتيجة الفحص".
reverse_transfer_rule([of=[det, the]], [of=[det, a]]) :-
    \+ context(of=[person, _]), \+ context(of=[medicine, _]), \+ context_above([occasion, contact]).
% "Same" is definite: "نفس الدواء".
reverse_transfer_rule([T=[det, the], T=[quality, same]], [T=[det, a], T=[quality, same]]).
% "All" goes with the plural of a noun that has one.
transfer_rule([T=[det, all], T=[count, plural]], [T=[det, all]]).
reverse_transfer_rule([T=[det, all], T=[count, plural]], [T=[det, all]]).
% "قرص أو قرصان" names its noun twice.
transfer_rule([T=[clause, [[Key, Noun], [number, 2]]]], []) :- context(T=[Key, Noun]).

% "بمفردك" has the subject's possessive.
transfer_rule([manner=[manner, alone], manner=[owner, _]], [manner=[manner, alone]]).
reverse_transfer_rule([manner=[manner, alone], manner=[owner, P]], [manner=[manner, alone]]) :-
    context(subj=[pronoun, P]), \+ same(P, gap).

% "ما الأدوية التي تتناولها؟": the object is asked for under the tag `cleft`, and a pronoun holds its place.
tag_transfer_rule(cleft, obj) :- context(obj=[pronoun, gap]).
transfer_rule([obj=[pronoun, gap]], []) :- context(cleft=_).
macro(cleft(Det), reverse_transfer_rule([cleft=[det, Det], obj=[pronoun, gap]], [obj=[det, Det]], [cleft:obj]) :-
    (\+ context(obj=[body, _]), \+ context(obj=[region, _]), \+ context(obj=[person, _]),
    \+ context(obj=[clause, _]))).
@cleft(which).
@cleft(what_kind).
