% Articles, "any", and who owns what.

macro(indefinite(T), (context(T=[pronoun, something]) ; context(T=[pronoun, someone]) ; context(T=[pronoun, anyone]))).

% شيء and أحد are nouns, and so have an article in the grammar.
transfer_rule([T=[det, a]], []) :- @indefinite(T).
transfer_rule([T=[det, any]], []) :- @indefinite(T).
transfer_rule([T=[det, any_at_all]], []) :- @indefinite(T).
transfer_lexicon([det, any], [det, a]).
transfer_lexicon([det, any_at_all], [det, a]).
transfer_lexicon([det, bare], [det, a]).
transfer_lexicon([pronoun, anyone], [pronoun, someone]).
reverse_transfer_rule([T=[pronoun, something], T=[det, this_kind]], [T=[pronoun, something], T=[det, this_kind]]).
reverse_transfer_rule([T=[pronoun, something], T=[det, any]], [T=[pronoun, something]]) :-
    @open, \+ context(topic=_), \+ same(T, pred).
% "هل من شيء آخر؟"
reverse_transfer_rule([topic=[pronoun, something], topic=[det, any_at_all]], [topic=[pronoun, something]]) :-
    context([act, ask]), \+ context([link, what_about]), \+ context([polarity, not]), \+ context_beside(_),
    \+ context(topic=[det, _]).
reverse_transfer_rule([T=[pronoun, something], T=[det, a]], [T=[pronoun, something]]).
reverse_transfer_rule([T=[pronoun, anyone], T=[det, a]], [T=[pronoun, someone]]) :- @open.
reverse_transfer_rule([T=[pronoun, someone], T=[det, a]], [T=[pronoun, someone]]).
% "هل لديك أي أعراض أخرى؟"
reverse_transfer_rule([obj=[det, any]], [obj=[det, a]]) :-
    @unknown, \+ context_beside(_), \+ @event([have_history, have_family_history]),
    (context(obj=[quality, other]) ; context(obj=[medicine, medicine]) ; context(obj=[symptom, symptom]) ;
     @one_of(obj, condition, [change, improvement]) ; context(obj=[info, question])).
% It is not known that there is any, as it is after "still" or "begin to".
macro(unknown, (@open, \+ context([phase, still]), \+ context([stage, _]), \+ context([modal, must]),
                \+ context([modal, had_to]))).
% "أحد في عائلتك": where someone is found is said straight after the word.
macro(anyone, (context(subj=[pronoun, someone]), @open, \+ context(subj=[clause, _]))).
reverse_tag_transfer_rule(among, in) :- @anyone, context(in=[person, _]), @stated(in).
reverse_tag_transfer_rule(among, at) :-
    @anyone, @one_of(at, place, [home, house]), @stated(at), \+ context(in=_), (context(obj=_) ; context(pred=_)).
tag_transfer_rule(among, in) :- context(among=[person, _]).
tag_transfer_rule(among, at) :- context(among=[place, _]).

% ال is also the article of kinds: "قبل الوجبات", "حساسية من القطط".
reverse_transfer_lexicon([det, the], [det, generic]).
% "تجنب مزيلات الاحتقان": what is avoided is the whole kind.
macro(avoided, (context([event, avoid]), context(obj=[count, plural]), context(obj=[medicine, _]))).
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :- @avoided.
transfer_rule([obj=[det, the]], [obj=[det, generic]]) :- @avoided.
transfer_rule([T=[det, the]], [T=[det, generic]]) :-
    context(T=[count, plural]), (same(T, before) ; same(T, after) ; same(T, during) ; same(T, obj), context(pred=_) ;
    same(T, topic), context([link, what_about]), \+ context(T=[clause, _]) ;
    same(T, of), context_above([condition, allergy])).
% A complement is named in general, or is the one at hand: "فحص للحمل", "نتيجة الفحص".
reverse_transfer_rule([of=[det, the]], [of=[det, a]]) :-
    \+ context(of=[person, _]), \+ context(of=[medicine, _]), \+ context_above([occasion, contact]).
% "Same" is definite: "نفس الدواء".
reverse_transfer_rule([T=[det, the], T=[quality, same]], [T=[det, a], T=[quality, same]]).
% "All" goes with the plural of a noun that has one.
transfer_rule([T=[det, all], T=[count, plural]], [T=[det, all]]).
reverse_transfer_rule([T=[det, all], T=[count, plural]], [T=[det, all]]).
% So does "what kind of": "أي نوع من الأقراص".
reverse_transfer_rule([T=[det, what_kind], T=[count, plural]], [T=[det, what_kind]]) :- \+ same(T, obj).
% "قرص أو قرصان" names its noun twice.
transfer_rule([T=[clause, [[Key, Noun], [number, 2]]]], []) :- context(T=[Key, Noun]).

% "بمفردك" has the subject's possessive.
transfer_rule([manner=[manner, alone], manner=[owner, _]], [manner=[manner, alone]]).
reverse_transfer_rule([manner=[manner, alone], manner=[owner, P]], [manner=[manner, alone]]) :-
    context(subj=[pronoun, P]), \+ same(P, gap).
transfer_rule([pred=[quality, alone], pred=[owner, _]], [pred=[quality, alone]]).
reverse_transfer_rule([pred=[quality, alone], pred=[owner, P]], [pred=[quality, alone]]) :-
    context(subj=[pronoun, P]), \+ same(P, gap).

% "ما الأدوية التي تتناولها؟": the object is asked for under the tag `cleft`, and a pronoun holds its place.
tag_transfer_rule(cleft, obj) :- context(obj=[pronoun, gap]).
transfer_rule([obj=[pronoun, gap]], []) :- context(cleft=_).
macro(cleft(Det), reverse_transfer_rule([cleft=[det, Det], obj=[pronoun, gap]], [obj=[det, Det]], [cleft:obj]) :-
    ((@ailment(obj) ; context(obj=[procedure, _]) ; \+ context(obj=[body, _]), \+ context(obj=[region, _])),
    \+ context(obj=[person, _]), \+ context(obj=[clause, _]))).
@cleft(which).
@cleft(what_kind).

% "It" is ذلك where it stands for a matter, not for a thing with a gender: "سأفعل ذلك", "ذلك مهم".
transfer_lexicon([pronoun, that], [pronoun, it]).
% Several things are so only as the subject of a verb, where هي would be stressed: "متى بدأ ذلك؟"
reverse_transfer_rule([subj=[pronoun, that], subj=[count, plural]], [subj=[pronoun, it], subj=[count, plural]]) :-
    \+ (context([event, be]), context([tense, present])).
% What one has is the subject too: "لدي ذلك".
reverse_transfer_rule([obj=[pronoun, that], obj=[count, plural]], [obj=[pronoun, it], obj=[count, plural]]) :-
    @event([have, exist]), \+ (context(since=_) ; context([timing, previously]) ; context([frequency, ever])).
reverse_transfer_rule([T=[pronoun, it], T=[count, plural]], [T=[pronoun, it], T=[count, plural]]).
% "ماذا عن ذلك فقط؟": where no suffix can stand.
reverse_transfer_rule([T=[pronoun, that], T=[count, plural]], [T=[pronoun, it], T=[count, plural]]).
reverse_transfer_rule([obj=[pronoun, that]], [obj=[pronoun, it]]) :-
    @event([do, say, know, remember, forget, understand, explain, repeat, confirm, mention, notice, want]).
reverse_transfer_rule([subj=[pronoun, that]], [subj=[pronoun, it]]) :-
    context([act, _]), \+ context(pred=[det, _]),
    @one_of(pred, quality, [important, possible, good, helpful, necessary]).
% "كيف الوضع الآن؟"
transfer_lexicon([pronoun, situation], [pronoun, it]) :- \+ context([event, be]).
reverse_transfer_rule([subj=[pronoun, situation]], [subj=[pronoun, it]]) :- context([event, fare]), context([act, _]).
% A thing is like another in kind, and an act in manner: "أعراض من هذا القبيل".
macro(of_a_sort(Own, Pointer), transfer_lexicon([pronoun, Own], [pronoun, Pointer])).
macro(of_a_sort(Own, Pointer), reverse_transfer_rule([like=[pronoun, Own]], [like=[pronoun, Pointer]]) :-
    (@event([have, exist, notice]), \+ context(obj=[symptom, pain]) ; context(topic=_))).
@of_a_sort(this_sort, this).
@of_a_sort(that_sort, it).
% غرض is an object, and أمر a matter: "أمر غريب".
transfer_lexicon([thing, matter], [thing, thing]).
reverse_transfer_rule([T=[thing, matter]], [T=[thing, thing]]) :- same(T, pred) ; same(T, topic) ; same(T, subj).
% Unvowelled, "قلت إنك تسعل" repeats what the listener said, unless it is advice.
transfer_rule([subj=[pronoun, patient]], [subj=[pronoun, you]]) :-
    @event([say, mention]), \+ context(recipient=[pronoun, you]), \+ context_below([modal, _]),
    \+ context_below([tense, future]),
    (context_below(subj=[pronoun, you]) ; context_below([whose, you]) ; context_below([owner, you])).

% "إنه مؤلم عندما يبدأ": with ذلك there would be a second thing.
transfer_lexicon([pronoun, it_again], [pronoun, it]).
reverse_transfer_rule([subj=[pronoun, it_again]], [subj=[pronoun, it]]) :-
    context_above(subj=[pronoun, it]), @event([start, stop, occur, happen, come_back, go_away, get_worse, get_better, spread]).
