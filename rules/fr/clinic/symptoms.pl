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
             context([event, be]), context(pred=[quality, _]))).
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

% "Avez-vous des allergies ?"
macro(several(T=Element, Condition), reverse_transfer_rule([T=Element, T=[count, plural]], [T=Element]) :-
    (Condition, \+ context(T=[number, _]), \+ context(T=[amount, _]), \+ context(T=[quantity, _]),
        \+ context(T=[det, each]))).
macro(open(Condition), @several(T=[condition, Condition],
    ((context(T=[det, a]) ; context(T=[det, which])), \+ same(T, pred),
     (context([act, ask]) ; context([polarity, not]) ; same(T, topic))))).
@open(allergy).  @open(disease).  @open(condition).  @open(complication).  @open(change).  @open(injury).
@several(T=[condition, problem], \+ same(T, pred)).
@several(T=[symptom, symptom], \+ same(T, pred)).
@several(_=[symptom, attack], context([tense, present])).
% "d’autres douleurs"
@several(T=[symptom, pain], context(T=[quality, other])).
% "Les maux de tête surviennent-ils le matin ?"
macro(recurrent, (@habitual ; context([event, occur]) ; context([event, cause]) ; context(when=_) ;
                  context([event, have_history]) ; context([event, have_family_history]))).
@several(T=[symptom, pain],
         (context(T=[body, head]), \+ context(T=[region, _]), \+ context([event, have]), context([tense, present]),
             @recurrent)).

% "retenez votre respiration"
transfer_rule([[reflexive, P]], []) :-
    context(subj=[pronoun, P]) ; same(P, you), \+ context(subj=_) ; same(P, he), context(subj=_).
reverse_transfer_rule([[event, hold_breath], [reflexive, P]], [[event, hold_breath]]) :- context(subj=[pronoun, P]).
reverse_transfer_rule([[event, hold_breath], [reflexive, you]], [[event, hold_breath]]) :- \+ context(subj=_).
reverse_transfer_rule([[event, hold_breath], [reflexive, he]], [[event, hold_breath]]).
% "Depuis quand avez-vous mal ?"
reverse_transfer_rule([obj=[det, a]], [obj=[det, the]]) :-
    context([event, have]), context(since=[wh, how_long]), context(obj=[symptom, pain]).
% "C’est douloureux" said of nothing in particular is "ça fait mal".
transfer_rule([[event, be], [state, hurt], subj=[pronoun, that]],
    [null=[event, be], subj=[pronoun, it], pred=[quality, painful]]) :- \+ context(manner=_).
% "Quand avez-vous remarqué la douleur ?" takes the symptom as known.
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :- context([event, notice]), context(time=[wh, when]).
