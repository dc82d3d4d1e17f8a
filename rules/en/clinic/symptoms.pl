% How English speaks of symptoms.

% "Is the pain caused by stress?" is "Does stress cause the pain?"
transfer_rule([[voice, passive]], [], [subj:obj, agent:subj]).
% "Is the pain accompanied by nausea?" is the natural way round.
macro(passive(Event), reverse_transfer_rule([[event, Event], [voice, passive]], [[event, Event]], [agent:subj, subj:obj]) :-
    \+ (context([wh, _]) ; context([det, which]) ; context([det, what_kind]) ; context([amount, how_many]) ; context([pronoun, gap]))).
@passive(accompany).
@passive(precede).

% "Was the onset of the pain sudden?" "Was it sudden?" is left alone.
macro(onset(Quality, Manner), transfer_rule([subj=[aspect_of, onset], [event, be], pred=[quality, Quality]],
                                            [null=[event, start], manner=[manner, Manner]])).
@onset(sudden, suddenly).
@onset(gradual, gradually).
% "How long has this been going on?"
transfer_lexicon([event, happen], [event, persist]) :- context([tense, perfect]), context(duration=_).

% "have a history of asthma"
macro(history(Whose, Event), bidirectional_transfer_rule([null=[event, have], obj=[history, Whose]], [null=[event, Event]])).
@history(own, have_history).
@history(family, have_family_history).
% "Is there any history of ...?" and "No history of ..." are about the patient.
macro(anyones(Whose, Event), transfer_rule([null=[event, exist], obj=[history, Whose]], [null=[event, Event], subj=[pronoun, patient]])).
macro(anyones(Whose, Event), transfer_rule([topic=[history, Whose]], [null=[event, Event], null=[tense, present], subj=[pronoun, patient]], [topic:obj]) :-
    \+ context([link, what_about])).
@anyones(own, have_history).
@anyones(family, have_family_history).

% A site with no side goes before its noun, without a possessive: "a headache", "chest pain", "knee surgery".
macro(plain_site(T), \+ (context(T=[side, _]) ; context(T=[region, _]) ; context(T=[relation, _]) ; context([conj, _]), \+ context_beside(_))).
reverse_transfer_rule([], [T=[whose, P]]) :-
    context(subj=[pronoun, P]), @plain_site(T),
    \+ (context_beside(T=[body, _]), \+ context_beside(T=[symptom, _]), \+ context_beside(T=[condition, _])),
    (context(T=[symptom, pain]) ; context(T=[symptom, discharge]) ; context(T=[symptom, bleeding]) ; context(T=[condition, _]) ; context(T=[procedure, _]) ; context(T=[test, _])).
% "Do you have headaches in the morning?"
reverse_transfer_rule([T=[symptom, pain], T=[body, head], T=[count, plural]], [T=[symptom, pain], T=[body, head]]) :-
    same(T, obj), @plain_site(T), \+ context(T=[number, _]), \+ context(T=[amount, _]), context([tense, present]),
    (context([frequency, _]) ; context(rate=_) ; context(every=_) ; context(when=_) ; context(time=[daypart, _]), \+ context(time=[day, _])).
% With a region, "stomach" can only be the belly.
transfer_rule([T=[body, stomach]], [T=[body, abdomen]]) :- (context(T=[region, _]) ; context(loc=[region, _])), context([symptom, _]).

% "Have you had a temperature?"
transfer_rule([obj=[measure, temperature]], [obj=[symptom, fever]]) :-
    context([event, have]), \+ context(obj=[quality, _]), \+ context(obj=[owner, _]).
% "such as a fever or a temperature"
transfer_rule([T=[measure, temperature]], [T=[symptom, fever]]) :- context_beside(T=[symptom, _]), \+ context(T=[quality, _]), \+ context(T=[owner, _]).
% "Any rash or high temperature?"
transfer_rule([T=[quality, high], T=[measure, temperature]], [T=[symptom, fever]]) :-
    context_beside(T=[symptom, _]), \+ context(T=[degree, _]), \+ context(T=[owner, _]).
% "a high fever", "a low fever"
transfer_rule([T=[quality, low], T=[symptom, fever]], [T=[quality, mild], T=[symptom, fever]]).
bidirectional_transfer_rule([T=[quality, high], T=[symptom, fever]], [T=[quality, severe], T=[symptom, fever]]).

% "hold your breath", "harm yourself"
transfer_rule([[reflexive, P]], []) :- context(subj=[pronoun, P]) ; same(P, you), \+ context(subj=_).
macro(reflexive(Event), reverse_transfer_rule([[event, Event], [reflexive, P]], [[event, Event]]) :- context(subj=[pronoun, P])).
macro(reflexive(Event), reverse_transfer_rule([[event, Event], [reflexive, you]], [[event, Event]]) :- \+ context(subj=_)).
macro(reflexive(Event), reverse_transfer_rule([[event, Event], [reflexive, they]], [[event, Event]])).
@reflexive(hold_breath).
@reflexive(harm_self).
transfer_rule([[reflexive, they]], []) :- context(subj=_).

% "Is the pain still there?" is "Do you still have the pain?"
transfer_rule([[event, be_there]], [[event, have], subj=[pronoun, patient]], [subj:obj]) :-
    context(subj=[symptom, _]) ; context(subj=[condition, _]) ; context(subj=[pronoun, it]).
% "Drugs" that one is allergic to, or takes, are first medicines; others are first recreational.
transfer_lexicon([substance, drug], [medicine, medicine]) :-
    context(pred=[quality, allergic]) ; context_above([condition, allergy]) ; context_above([condition, reaction]) ;
    context([event, take]), \+ context([conj, _]).
transfer_lexicon([substance, drug], [substance, recreational_drug]).
% "How are you doing with it?"
bidirectional_tag_transfer_rule(regarding, about) :- context([event, fare]).
reverse_transfer_rule([[event, fare], [aspect, doing]], [[event, fare]]) :- context(about=_), context([wh, how]).
transfer_rule([[aspect, doing]], []).
% "Do you know if it is an infection?"
tag_transfer_rule(if, whether) :-
    \+ context(obj=_), \+ context(that=_),
    (context([event, know]) ; context([event, remember]) ; context([event, check]) ; context([event, notice]) ; context([event, ask]) ;
     context([event, see]) ; context([event, confirm]) ; context([event, tell]), (context([act, request]) ; context([act, ask]))).
% "Did you have surgery?" A pronoun does not say what it was, so it keeps "undergo".
reverse_transfer_lexicon([event, have], [event, undergo]) :- context(obj=[procedure, _]) ; context(obj=[test, _]).
% "pain from the fall", but not "recover from the fall" or "These are the notes from the visit"
tag_transfer_rule(source, because_of) :-
    context([event, be]), (\+ context(pred=[det, _]), \+ context(pred=[owner, _]) ; @ailment(pred)), \+ context(subj=[info, _]) ;
    context([event, hurt]) ;
    (context([event, have]) ; context([event, exist]) ; context([event, feel_something]) ; context([event, experience])),
    (context(obj=[symptom, _]) ; context(obj=[condition, _])).
% "Does it hurt when I push?" The examiner presses; it is the patient who pushes against something.
transfer_lexicon([event, push], [event, press]) :- context(subj=[pronoun, i]), context_above([act, ask]).
% "Do you have time?" In "your first time" it is an occasion, which is refused.
transfer_rule([T=[info, time]], [T=[info, time_available]]) :-
    \+ context(T=[det, all]), \+ context(T=[det, which]),
    \+ context(T=[quality, first]), \+ context(T=[quality, second]), \+ context(T=[quality, last]), \+ context(T=[quality, next]).
reverse_transfer_lexicon([info, time], [info, time_available]).
% "How are we doing?" is about the listener.
transfer_rule([subj=[pronoun, we]], [subj=[pronoun, you]]) :- context([act, ask]), (context([event, fare]) ; context([event, feel])).
% "three packs in a month" is a rate.
transfer_rule([within=[number, 1], within=[unit, U]], [per=[unit, U]]) :-
    \+ context([tense, future]), \+ context([act, instruct]), \+ context([modal, _]),
    (context(obj=[number, _]) ; context(obj=[amount, _]) ; context(obj=[wh, how_much]) ; context(rate=_)).
% "Any more questions?" are other ones; "no more nausea" has stopped.
transfer_rule([obj=[quality, more]], [null=[phase, anymore]]) :- context([polarity, not]), context(obj=[symptom, _]).
transfer_lexicon([quality, more], [quality, other]) :- \+ context([polarity, not]), \+ context([symptom, _]).
% "I have frequent infections."
macro(recurring(Noun), reverse_transfer_rule([T=Noun, T=[count, plural]], [T=Noun]) :-
    (\+ context(T=[number, _]),
     (context(T=[quality, frequent]) ; context(T=[quality, occasional]) ;
      same(T, obj), (context([event, have_history]) ; context([event, have_family_history]) ; context([frequency, often]) ;
                     context([frequency, sometimes]))))).
@recurring([condition, infection]).  @recurring([condition, urinary_infection]).  @recurring([symptom, nosebleed]).
% "A lot of headaches" are many, and not severe. "More cramps" are not "more cramp".
transfer_rule([T=[quantity, a_lot], T=[echo, several]], [T=[amount, many]]).
macro(in_bouts, (context([symptom, cramp]) ; context([symptom, spasm]) ; context([symptom, attack]) ; context([symptom, seizure]) ;
                 context([symptom, pimple]) ; context([symptom, bruise]) ; context([symptom, side_effect]))).
transfer_rule([[echo, several]], []) :- @in_bouts.
reverse_transfer_rule([T=[quantity, Q], T=[echo, several]], [T=[quantity, Q]]) :- @in_bouts, context(T=[symptom, _]), \+ same(Q, a_little).
% "I have problems" and "I have a problem": the usual form of this noun is the plural, and `one` marks the other.
transfer_rule([obj=[condition, problem]], [obj=[condition, problem], obj=[count, plural]]) :-
    context([act, tell]), context(obj=[det, a]), \+ context(obj=[count, plural]).
macro(complaint, (context([act, tell]), context([event, have]), \+ context([polarity, not]), \+ context([conj, _]))).
reverse_transfer_rule([obj=[condition, problem]], [obj=[condition, problem], obj=[count, plural]]) :- @complaint.
reverse_transfer_rule([obj=[condition, problem], obj=[det, one]], [obj=[condition, problem], obj=[det, a]]) :-
    @complaint, \+ context(obj=[count, plural]).
% "I am bleeding from my nose."
bidirectional_tag_transfer_rule(from, loc) :- context([event, bleed]), \+ context([spot, _]), \+ context([wh, _]), \+ context([relation, _]).
