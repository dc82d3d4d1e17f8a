% Who is meant when nobody is named, and possessives that say nothing.
%
% The rules of this folder are shared by all languages. Forwards, they are applied until nothing changes, and give
% the normal form. Backwards, they are applied once, and spell out what a target language will need.

interlingua_constant([pronoun, patient], "Not named: the subject of the main clause, or else the patient").
interlingua_constant([whose, patient], "Not named: as for the pronoun").
interlingua_constant([owner, patient], "Not named: as for the pronoun").
interlingua_constant([shared_owner, _], "The owner of every conjunct of a conjunction").

macro(is(Element), (context(Element) ; context_above(Element))).
macro(told, @is([act, tell])).
macro(not_told, (@is([act, ask]) ; @is([act, check]) ; @is([act, instruct]) ; @is([act, request]))).
macro(directed, (context([act, instruct]) ; context([act, request]))).
macro(third, he).  macro(third, she).  macro(third, they).
macro(anyone, i).  macro(anyone, you).  macro(anyone, we).  macro(anyone, @third).

% The patient is the listener of a question and the speaker of a statement.
macro(patient(you), @not_told).
macro(patient(i), @told).
% "Does he have pain when walking?" The tense is named so that this rule is the longer one, and wins.
macro(same_subject(P), transfer_rule([subj=[pronoun, patient], [tense, T]], [subj=[pronoun, P], [tense, T]]) :-
    context_above(subj=[pronoun, P])).
@same_subject(@anyone).
% "Any fever?" Beside a subject such as "my son", nobody is guessed.
macro(unnamed(Key), transfer_lexicon([Key, patient], [Key, P]) :- (@patient(P), \+ context_above(subj=[person, _]))).
@unnamed(pronoun).  @unnamed(whose).  @unnamed(owner).

% "your name and address": each conjunct has the owner.
macro(owned(Sort), transfer_rule([T=[Sort, N]], [T=[Sort, N], T=[owner, P]]) :-
    (context(T=[shared_owner, P]), \+ context(T=[owner, _]))).
@owned(@noun_sort).
transfer_rule([T=[body, B]], [T=[body, B], T=[whose, P]]) :- context(T=[shared_owner, P]), \+ context(T=[whose, _]).
transfer_rule([[shared_owner, _]], []).

% A symptom or condition is the patient's, or the subject's: "Is your pain severe?" is "Is the pain severe?"
macro(ailment, symptom).  macro(ailment, condition).
macro(about_it, (context([event, fare]) ; context(about=[owner, _]) ; context(subj=[symptom, symptom]) ; context([link, what_about]))).
transfer_rule([T=[owner, P], T=[symptom, N]], [T=[symptom, N]]) :- (@patient(P) ; context(subj=[pronoun, P])), \+ @about_it.
% "Your diabetes" is no longer any diabetes, so a condition keeps its owner except as an object.
transfer_rule([obj=[owner, P], obj=[condition, N]], [obj=[condition, N]]) :- context(subj=[pronoun, P]), context([event, have]).
transfer_rule([T=[owner, P], T=[condition, migraine]], [T=[condition, migraine]]) :- @patient(P), \+ @about_it.
% "Do you have blood in your urine?" "Did you lose your balance?"
macro(own(Tag, Key, Condition), transfer_rule([Tag=[owner, P], Tag=[Key, N]], [Tag=[Key, N]]) :- (context(subj=[pronoun, P]), Condition)).
macro(own(Tag, Key, Condition), reverse_transfer_rule([Tag=[owner, P], Tag=[Key, N], subj=[pronoun, P]], [Tag=[Key, N], subj=[pronoun, P]]) :-
    (same(P, @anyone), Condition, @undetermined(Tag))).
@own(in, fluid, true).
@own(obj, function, context([event, lose])).

% So is a part of the body, unless it is the subject itself, or the speaker is examining it.
macro(examining, (context([event, examine]) ; context([event, look_at]) ; context([event, listen_to]) ;
                  context([event, check]) ; context([event, see]) ; context([event, touch]) ; context([event, press]) ;
                  context([event, treat]) ; context([event, remove]) ; context([event, lift]) ; context([event, clean]))).
macro(own_body(you), (context(subj=[pronoun, you]) ; @directed)).
macro(own_body(i), (context(subj=[pronoun, i]), \+ @examining)).
macro(own_body(he), context(subj=[pronoun, he])).
macro(own_body(she), context(subj=[pronoun, she])).
% "Do you have pain in your chest?"; backwards, the possessive is put in again.
transfer_rule([[whose, P]], []) :- @own_body(P).
reverse_transfer_rule([T=[body, B], T=[whose, P]], [T=[body, B]]) :-
    @own_body(P), \+ context(T=[whose, _]), \+ context(T=[det, which]), \+ context(T=[side, this]),
    \+ context(T=[side, other]).
% "Does the pain spread to your neck?"
transfer_rule([T=[whose, P]], []) :-
    @patient(P), (context(subj=[symptom, _]) ; context(subj=[condition, _]) ; context(subj=[pronoun, it]) ;
                  context([event, exist]) ; context(T=[symptom, _]) ; context(T=[condition, _]) ; \+ context([tense, _])),
    \+ context([act, offer]), \+ context(topic=[body, _]), \+ context_above([event, _]).
% "My son has pain in his ear."
transfer_rule([[whose, @third]], []) :- context(subj=[person, _]),
    (context([event, have]) ; context([event, break]) ; context([event, sprain]) ; context([event, twist]) ;
     context([event, hit]) ; context([event, burn]) ; context([event, injure]) ; context([event, wash]) ;
     context([event, move]) ; context([event, open]) ; context([event, close]) ; context([event, bend])).
% A possessor that is a pronoun is an owner.
transfer_rule([T=[clause, [possessor=[pronoun, P]]]], [T=[owner, P]]) :- same(P, @anyone).
