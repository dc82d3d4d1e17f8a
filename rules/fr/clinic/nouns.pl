% The number, the article and the choice of a noun, where the interlingua leaves them open.

% "Avez-vous des allergies ?"
macro(several(T=Element, Condition), reverse_transfer_rule([T=Element, T=[count, plural]], [T=Element]) :-
    (Condition, \+ context(T=[number, _]), \+ context(T=[amount, _]), \+ context(T=[quantity, _]),
        \+ context(T=[det, each]), \+ context(T=[count, plural]))).
macro(open(Condition), @several(T=[condition, Condition],
    ((context(T=[det, a]) ; context(T=[det, which])), \+ same(T, pred),
     (context([act, ask]) ; context([polarity, not]) ; same(T, topic))))).
@open(allergy).  @open(disease).  @open(condition).  @open(complication).  @open(change).  @open(injury).
% "Avez-vous des problèmes de dos ?", but "Quel est le problème ?" A statement of what one has gives its own number.
@several(T=[condition, problem], \+ (same(T, pred) ; context(T=[det, this]) ;
    same(T, obj), context([act, tell]), context([event, have]), \+ context([polarity, not]), \+ context([conj, _]) ;
    same(T, subj), context(pred=[wh, what]), \+ context(T=[owner, _]))).
% "Avez-vous des évanouissements ?" "J’ai des infections fréquentes."
@several(T=[symptom, fainting], (context(T=[det, a]), \+ same(T, pred), \+ context(time=[wh, _]),
    (context([act, ask]) ; context([polarity, not]) ; context([event, have_history]) ; @habitual))).
macro(frequent(Sort), @several(T=[Sort, _], (context(T=[quality, frequent]), \+ same(T, pred)))).
@frequent(symptom).  @frequent(condition).
@several(T=[symptom, symptom], \+ same(T, pred)).
% "mes allergies", "des douleurs articulaires", "pas de maux de tête"
macro(as_a_rule_plural(T), \+ (same(T, pred) ; context(T=[det, this]) ; context(T=[clause, _]))).
@several(T=[condition, allergy], @as_a_rule_plural(T)).
@several(T=[symptom, pain], (@as_a_rule_plural(T), \+ context(T=[side, _]), \+ context(T=[region, _]),
    (context(T=[body, joint]) ; context(T=[body, muscle]) ;
     context(T=[body, head]), same(T, topic), context([polarity, not])))).
% "d’autres douleurs"
@several(T=[symptom, pain], context(T=[quality, other])).
% "Avez-vous des maux de tête ou des nausées ?" "Avez-vous des antécédents de douleurs lombaires ?"
@several(T=[symptom, pain], (context(T=[det, a]), \+ same(T, pred), \+ context(T=[body, throat]),
    (context([act, ask]), (context_beside(T=[symptom, _]) ; context_beside(T=[condition, _])) ;
     context([event, have_history])))).
% "Les maux de tête surviennent-ils le matin ?"
macro(recurrent, (@habitual ; context([event, occur]) ; context([event, cause]) ; context(when=_) ;
                  context([event, have_history]) ; context([event, have_family_history]))).
@several(T=[symptom, pain],
         (context(T=[body, head]), \+ context(T=[region, _]), \+ context([event, have]), context([tense, present]),
             @recurrent)).

% "Quand avez-vous remarqué la douleur ?" takes the symptom as known.
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :- context([event, notice]), context(time=[wh, when]).
% "Depuis quand avez-vous du diabète ?" "Se plaint-il d’une douleur ?" "Avez-vous vu une amélioration ?" do not.
reverse_transfer_rule([obj=[det, a]], [obj=[det, the]]) :-
    (context(obj=[symptom, _]) ; context(obj=[condition, _])),
    (context([event, have]), context(since=[wh, how_long]) ; context([event, complain_of]) ;
     context([event, indicate]) ;
     (context([event, see]) ; context([event, know_about]) ; context([event, sense])),
     (context(obj=[condition, improvement]) ; context(obj=[condition, change]) ; context(obj=[condition, problem]) ;
      context(obj=[symptom, bleeding]) ; context([polarity, not])) ;
     context([event, cause]), context(subj=[pronoun, P]), (same(P, it) ; same(P, this))).
% "On a trouvé un kyste." "Il a été hospitalisé pour une pneumonie." "Elle est décédée à cause d’un AVC."
reverse_transfer_rule([T=[det, a]], [T=[det, the]]) :-
    context(T=[condition, C]),
    (same(T, obj), context([event, find]) ;
     same(T, for), (context([event, be_hospitalised]) ; context(obj=[procedure, surgery])) ;
     same(T, because_of), (context([event, be_hospitalised]) ; context([event, die])),
     (same(C, heart_attack) ; same(C, stroke) ; same(C, aneurysm) ; same(C, infection) ; same(C, pneumonia) ;
      same(C, cancer) ; same(C, tumour) ; same(C, fracture) ; same(C, disease))).
% "Je joue au tennis."
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    context([event, play]), context(obj=[pastime, _]), \+ context(obj=[pastime, sport]).
% "Continuez la metformine." "J’ai essayé la kinésithérapie."
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    (context([event, continue_with]) ; context([event, begin]) ; context([event, try]) ; context([event, raise_dose]) ;
     context([event, finish]) ; context([event, switch])),
    (context(obj=[drug, _]) ; context(obj=[pastime, _]) ; context(obj=[procedure, physiotherapy])),
    \+ context(obj=[quality, _]).
% "le résultat de l’examen", "la cause de la crise"
reverse_transfer_rule([of=[det, the]], [of=[det, a]]) :-
    context_above([info, I]), (same(I, result) ; same(I, report) ; same(I, cause) ; same(I, date) ; same(I, name)),
    \+ context(of=[quality, other]).
% "avant l’opération", "les mêmes symptômes", "des nausées avec le mal de tête"
reverse_transfer_rule([T=[det, the]], [T=[det, a]]) :-
    (same(T, before) ; same(T, after) ; same(T, during) ; same(T, since)), context(T=[procedure, _]),
    \+ context(T=[quality, _]), \+ context(T=[body, _]) ;
    context(T=[quality, same]) ;
    same(T, with), context(with=[symptom, _]), context(obj=[symptom, _]), context([act, ask]).

% "d’autres aliments", "quels aliments": "nourriture" is not counted.
transfer_lexicon([food, foodstuffs], [food, food]).
reverse_transfer_rule([T=[food, foodstuffs]], [T=[food, food]]) :-
    context(T=[det, which]) ; context(T=[det, what_kind]) ; context(T=[det, all]) ; context(T=[quality, other]) ;
    context(T=[quality, particular]) ; context(T=[quality, new]) ; context(T=[quality, unusual]).
% "Quel est votre métier ?", but "J’ai un nouvel emploi."
transfer_lexicon([info, employment], [info, job]).
reverse_transfer_lexicon([info, employment], [info, job]) :- context([event, _]), \+ context([event, be]).
% "Une infection thoracique" would be one of the chest wall.
bidirectional_transfer_rule([T=[condition, airway_infection]], [T=[condition, infection], T=[body, chest]]) :-
    \+ context(T=[region, _]), \+ context(T=[relation, _]).
% "Un mal de dents" is of any number of teeth.
transfer_rule([T=[symptom, toothache]], [T=[symptom, pain], T=[body, tooth]]).
reverse_transfer_rule([T=[symptom, toothache]], [T=[symptom, pain], T=[body, tooth]]) :-
    \+ (context(T=[side, _]) ; context(T=[region, _]) ; context(T=[relation, _]) ; context(T=[det, which]) ;
        context(T=[wh, _])).
% "un inhalateur de salbutamol", but "pour l’asthme"
transfer_lexicon([medicine, inhaler_of], [medicine, inhaler]) :- context_below(of=_).
reverse_transfer_lexicon([medicine, inhaler_of], [medicine, inhaler]) :- context_below(of=[drug, _]).
