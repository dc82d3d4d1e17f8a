% How Japanese speaks of symptoms and habits.

% 頭が痛い is "have pain in the head"; どこが痛いですか asks for the site.
transfer_rule([[sensation, S]], [[event, have], obj=[symptom, S]], [obj:loc, kind:obj]).
macro(only_a_site, \+ @has([obj=[quality, _], obj=[det, this], obj=[det, this_kind], obj=[clause, _], obj=[number, _],
                            obj=[amount, _], obj=[focus, _], obj=[owner, _], [conj, _], [stage, _], [modal, _]])).
reverse_transfer_rule([[sensation, pain]], [[event, have], obj=[symptom, pain]]) :-
    context([act, tell]), \+ context([polarity, not]), context(obj=[body, _]), context([tense, present]),
    context(subj=[pronoun, i]), @only_a_site, \+ context([frequency, _]), \+ context(rate=_).
reverse_transfer_rule([[sensation, pain], subj=[pronoun, unsaid]], [[event, be], subj=[symptom, pain], subj=[det, the]],
                      [obj:loc]) :-
    context(loc=[wh, where]), context([act, ask]), \+ context(subj=[quality, _]), \+ context(subj=[body, _]),
    \+ context(subj=[clause, _]).

% 痛みは吐き気を伴う, 痛みが気になる, 痛みで目が覚める
% A verb that shares its subject with another stays the way round that it is.
macro(converse(Japanese, Event), transfer_rule([[event, Japanese]], [[event, Event]], [subj:obj, obj:subj])).
macro(converse(Japanese, Event), reverse_transfer_lexicon([event, Japanese], [event, Event]) :- \+ @two_verbs).
reverse_tag_transfer_rule(obj, subj) :- @event([accompany, bother, wake]), \+ @two_verbs.
reverse_tag_transfer_rule(subj, obj) :- @event([accompany, bother, wake]), \+ @two_verbs.
@converse(bring_along, accompany).
@converse(mind, bother).
@converse(be_woken, wake).

% One smokes タバコ, and falls (落ちる) from a height.
reverse_transfer_rule([[event, smoke], obj=[substance, tobacco]], [[event, smoke]]) :-
    \+ context(obj=_) ; context_beside(obj=_).
transfer_lexicon([event, fall_off], [event, fall]).
reverse_transfer_lexicon([event, fall_off], [event, fall]) :- context(from=_).
% キロ is a distance with a verb of motion.
transfer_lexicon([unit, kilo], [unit, kilometre]) :- context([event, walk]) ; context([event, run]).
transfer_lexicon([unit, kilo], [unit, kilogram]).
% 熱を測る is to take the temperature.
transfer_rule([obj=[symptom, fever]], [obj=[measure, temperature]]) :- context([event, measure]).
% 検査をする is to undergo it, unless the speaker proposes it.
transfer_lexicon([event, do_or_undergo], [event, undergo]) :-
    (context([tense, past]) ; context([tense, experience]) ; context([modal, _])), \+ context(subj=[person, doctor]),
    \+ context(obj=[pronoun, _]), \+ context(obj=[wh, what]).
transfer_lexicon([event, do_or_undergo], [event, do]).
% 続く with no length of time is "go on", so "last" is then 継続する.
transfer_lexicon([event, last], [event, persist]) :- \+ context(duration=_).
transfer_lexicon([event, last_out], [event, last]).
reverse_transfer_lexicon([event, last_out], [event, last]) :- \+ context(duration=_).
% 尿に血が混じる
transfer_lexicon([event, have_mixed], [event, have]) :- context(in=_).
reverse_transfer_lexicon([event, have_mixed], [event, have]) :-
    context(in=[fluid, _]), context(obj=[fluid, _]), \+ context([conj, _]).
% 痛みはいつからですか is "How long have you had the pain?"
transfer_rule([[event, be]], [null=[event, have], subj=[pronoun, patient]], [subj:obj]) :-
    context(since=_), (context(subj=[symptom, _]) ; context(subj=[condition, _])), \+ context(pred=_),
    \+ context(loc=_).
% 血が止まらない is said of bleeding.
transfer_rule([subj=[fluid, blood]], [subj=[symptom, bleeding]]) :- context([event, stop]).
% ここを押す: a spot that is pressed or touched is a site.
macro(on_spot, (context([event, press]) ; context([event, touch]))).
transfer_rule([obj=[spot, S]], [loc=[spot, S]]) :- @on_spot.
reverse_transfer_rule([obj=[spot, S]], [loc=[spot, S]]) :-
    @on_spot, \+ context(obj=_), \+ context([conj, _]), \+ context(loc=[focus, _]).
bidirectional_transfer_rule([obj=[spot, this_part]], [at=[spot, here]]) :-
    (@on_spot ; @event([push, push_on])), \+ (context(obj=[Key, _]), \+ same(Key, spot)).
transfer_lexicon([spot, this_part], [spot, here]).
% One opens and closes both eyes.
transfer_rule([obj=[body, eye]], [obj=[body, eye], obj=[side, plural]]) :-
    (context([event, open]) ; context([event, close])), \+ context(obj=[side, _]), \+ context(obj=[det, _]),
    \+ context(obj=[region, _]).
% 手足 is hands and feet.
transfer_rule([subj=[body, limb], [event, be]],
              [subj=[body, limb], subj=[side, plural], subj=[whose, patient], null=[event, be]]) :-
    \+ @news_to_you, context([act, _]), @bare(subj), \+ @has([subj=[side, _], subj=[symptom, _]]).
% With no goal, one comes back to the speaker.
transfer_lexicon([event, come_again], [event, return]).
reverse_transfer_lexicon([event, come_again], [event, return]) :- \+ context(to=_).
% ここを見る: a spot that is looked at is a place.
transfer_rule([obj=[spot, S]], [at=[spot, S]]) :- @event([look_at, check]).
reverse_transfer_rule([obj=[spot, S]], [at=[spot, S]]) :- @event([look_at, check]), \+ @has([obj=_, [conj, _]]).

% A noun shows no number. あざはありますか asks about any bruises, and にきびがあります tells of more than one.
macro(uncounted(T), \+ @has([T=[number, _], T=[amount, _], T=[quantity, _], T=[det, _], T=[count, _]])).
macro(sought(T), (same(T, obj), @has([[act, ask], [polarity, not]]), \+ context([wh, _]))).
macro(several(Noun, T, Condition), transfer_rule([T=Noun], [T=Noun, T=[count, plural]]) :- (Condition, @uncounted(T))).
macro(in_numbers, [symptom, pimple]).  macro(in_numbers, [symptom, cramp]).  macro(in_numbers, [symptom, spasm]).
macro(in_numbers, [symptom, side_effect]).
@several(@in_numbers, T, \+ same(T, pred)).
macro(looked_for, [symptom, bruise]).  macro(looked_for, [symptom, seizure]).
@several(@looked_for, T, @sought(T)).
