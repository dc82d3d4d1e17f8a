% How French speaks of symptoms.

% "La douleur est-elle accompagnée de nausées ?" is the natural way round.
transfer_rule([[event, be], [passive, E]], [[event, E]], [subj:obj, agent:subj]).
macro(passive(Event), reverse_transfer_rule([[event, be], [passive, Event]], [[event, Event]],
    [agent:subj, subj:obj]) :-
    \+ (context([wh, _]) ; context([det, which]) ; context([det, what_kind]) ; context([amount, how_many]) ;
        context([pronoun, gap]))).
@passive(accompany).
@passive(precede).
transfer_rule([[event, come_with]], [[event, accompany]], [subj:obj, obj:subj]).

% The person who feels it is the patient, and goes unsaid: "ça me fait mal", "ça vous donne des nausées".
macro(felt, (context([event, hurt]) ; context([event, itch]) ; context([event, occur]) ; context([event, cause]) ;
             context([event, feel_itchy]) ; context([event, be]), context(pred=[quality, _]))).
transfer_rule([recipient=[pronoun, i]], []) :- @felt, (context([act, tell]) ; context_above([act, tell])).
transfer_rule([recipient=[pronoun, you]], []) :- @felt, \+ context([act, tell]), \+ context_above([act, tell]).
% "J’ai la gorge sèche" is "Ma gorge est sèche".
transfer_rule([[event, have], subj=[pronoun, P]], [null=[event, be], subj=[whose, P]], [bearer:subj]) :-
    context(bearer=[body, _]).
transfer_rule([[event, have], subj=[pronoun, P]], [null=[event, be], subj=[owner, P]], [bearer:subj]) :-
    context(bearer=[fluid, _]) ; context(bearer=[measure, _]).
% "La douleur est toujours présente."
transfer_rule([[event, be], [state, be_present]], [null=[event, have], subj=[pronoun, patient]], [subj:obj]) :-
    context(subj=[symptom, _]) ; context(subj=[pronoun, it]).
% "Où se situe la douleur ?"
transfer_rule([[event, be], [state, be_located]], [[event, be]]).
transfer_lexicon([event, be_located], [event, be]).
reverse_transfer_lexicon([event, be_located], [event, be]) :-
    context(subj=[symptom, _]), context([tense, present]), (context(loc=[wh, where]) ; context(loc=[det, which])).

% "Faire un infarctus" is to have one. "Avoir de la tension, du cholestérol, de la température" is to have too much.
transfer_lexicon([event, do], [event, have]) :-
    context(obj=[condition, _]) ; context(obj=[symptom, _]) ; context(obj=[occasion, fall]).
macro(raised(Measure, Concept), transfer_rule([T=[measure, Measure], T=[det, a]], [T=Concept]) :-
    ((context([event, have]) ; context([event, exist]) ; context([event, do]) ; same(T, topic)),
        \+ context(T=[quality, _]))).
@raised(blood_pressure, [condition, hypertension]).
@raised(cholesterol, [condition, high_cholesterol]).
@raised(temperature, [symptom, fever]).

% "retenez votre respiration"
transfer_rule([[reflexive, P]], []) :-
    context(subj=[pronoun, P]) ; same(P, you), \+ context(subj=_) ; same(P, he), context(subj=_).
reverse_transfer_rule([[event, hold_breath], [reflexive, P]], [[event, hold_breath]]) :- context(subj=[pronoun, P]).
reverse_transfer_rule([[event, hold_breath], [reflexive, you]], [[event, hold_breath]]) :- \+ context(subj=_).
reverse_transfer_rule([[event, hold_breath], [reflexive, he]], [[event, hold_breath]]).
% "C’est douloureux" said of nothing in particular is "ça fait mal".
transfer_rule([[event, be], [state, hurt], subj=[pronoun, that]],
    [null=[event, be], subj=[pronoun, it], pred=[quality, painful]]) :- \+ context(manner=_).
% "Cela gratte", "cela gratte beaucoup": the adjective is a doctor's word.
macro(itching_thing, (context(subj=[pronoun, it]) ; context(subj=[pronoun, this]) ; context(subj=[body, _]) ;
                      context(subj=[symptom, _]))).
transfer_rule([[event, feel_itchy]], [null=[event, be], pred=[quality, itchy]]) :- \+ context(manner=_).
transfer_rule([[event, feel_itchy], manner=[manner, a_lot]],
    [null=[event, be], pred=[quality, itchy], pred=[degree, very]]).
reverse_transfer_rule([null=[event, feel_itchy]], [[event, be], pred=[quality, itchy]]) :-
    @itching_thing, \+ context(pred=[degree, _]).
reverse_transfer_rule([null=[event, feel_itchy], manner=[manner, a_lot]],
    [[event, be], pred=[quality, itchy], pred=[degree, very]]) :- @itching_thing.
% "un gonflement important": only what is felt is "fort".
macro(keenly_felt(S), (same(S, pain) ; same(S, fever) ; same(S, cough) ; same(S, nausea) ; same(S, cramp) ;
    same(S, pressure) ; same(S, tightness) ; same(S, burning) ; same(S, itching) ; same(S, sensation) ;
    same(S, attack) ; same(S, thirst) ; same(S, hunger) ; same(S, fatigue) ; same(S, stress) ; same(S, anxiety) ;
    same(S, constipation) ; same(S, shortness_of_breath) ; same(S, low_mood) ; same(S, drowsiness) ;
    same(S, hoarseness) ; same(S, irritability) ; same(S, diarrhoea) ; same(S, heartburn))).
transfer_lexicon([quality, considerable], [quality, severe]).
reverse_transfer_rule([T=[quality, considerable]], [T=[quality, severe]]) :-
    (context(T=[symptom, S]) ; same(T, pred), context(subj=[symptom, S]), \+ context([conj, _])), \+ @keenly_felt(S).

% "Le dos me gratte": the part belongs to the one who feels it.
transfer_rule([recipient=[pronoun, P], subj=[body, B]], [subj=[whose, P], subj=[body, B]]) :-
    (context([event, feel_itchy]) ; context([event, itch])), \+ context(subj=[whose, _]), \+ context(subj=[symptom, _]),
    \+ context(subj=[side, this]), \+ context(subj=[side, other]).

% Speech has no question mark. These are not stated, so that reading gets a tag that no meaning has, and the question is left.
macro(only_asked(T, Element, Condition), tag_transfer_rule(T, unstated) :-
    (role_context(Element), context([act, tell]), context([tense, _]), \+ context([polarity, not]), \+ context([modal, _]), Condition)).
% "c’est à gauche ou à droite", "ça a commencé avant le repas ou après le repas"
macro(one_or_other, (context([conj, or]), \+ context([frequency, _]), \+ context([hedge, _]))).
@only_asked(_, [region, left_side], (@one_or_other, context_beside([region, right_side]))).
@only_asked(_, [side, left], (@one_or_other, context_beside([side, right]))).
@only_asked(before, [occasion, _], (@one_or_other, context_beside(after=_))).
% Nor is the second alternative a statement of its own.
tag_transfer_rule(null, unstated) :-
    role_context([link, or]), context([act, tell]), \+ context([tense, _]), context_beside([act, tell]).
% "ça vous est déjà arrivé": nobody is told their own history.
@only_asked(obj, [pronoun, you], (context([event, happen_to]), (context([frequency, once]) ; context([phase, already])))).
