% Events that French says with "être" and a participle, or with a verb chosen by the object.

transfer_rule([[event, be], [state, E]], [[event, E]]).
macro(state(Event), reverse_transfer_rule([[event, be], [state, Event]], [[event, Event]])).
@state(stand).          @state(sit).            @state(agree).        @state(know_about).     @state(be_in_contact).
@state(be_followed).    @state(be_treated).     @state(be_tested).    @state(be_vaccinated).  @state(be_hospitalised).
@state(be_exposed).     @state(be_injured).     @state(be_hit).       @state(be_bitten).      @state(be_stung).
@state(run_in_family).

% "Avez-vous eu une radiographie ?", but "Vous devez passer une radiographie".
macro(ahead, (context([modal, _]) ; context([tense, future]) ; \+ context([tense, _]))).
reverse_transfer_lexicon([event, sit_test], [event, undergo]) :- context(obj=[test, _]), @ahead.
reverse_transfer_lexicon([event, follow_plan], [event, undergo]) :-
    \+ context([conj, _]), (context(obj=[procedure, treatment]) ; context(obj=[procedure, therapy])),
    context([tense, _]).
reverse_transfer_lexicon([event, have], [event, undergo]) :-
    (context(obj=[test, _]) ; context(obj=[procedure, _])), context([tense, _]),
    \+ (context(obj=[procedure, surgery]), (context(obj=[count, plural]) ; context(obj=[quality, _]))).
transfer_lexicon([event, sit_test], [event, undergo]) :- context(obj=[test, _]).
% "Prendre un traitement" is to have it.
transfer_lexicon([event, take], [event, undergo]) :- context(obj=[procedure, treatment]).
transfer_lexicon([event, follow_plan], [event, undergo]) :- context(obj=[procedure, _]).
transfer_lexicon([event, take], [event, use]) :- context(obj=[factor, contraception]).
% "Qu’est-il arrivé à votre jambe ?" "Cela vous est-il déjà arrivé ?"
transfer_rule([[event, happen_to], obj=[pronoun, you]], [[event, happen]]) :-
    context([act, ask]), \+ context(subj=[wh, _]).
transfer_lexicon([event, happen_to], [event, happen]).
reverse_transfer_lexicon([event, happen_to], [event, happen]) :-
    context(obj=_) ; context([frequency, _]) ; context([timing, _]).
% "Le massage aide-t-il ?"
transfer_lexicon([event, help], [event, relieve]) :- \+ context(obj=_), \+ context(subj=[person, _]), context(subj=_),
    \+ (context(subj=[pronoun, i]) ; context(subj=[pronoun, you]) ; context(subj=[pronoun, he]) ;
        context(subj=[pronoun, she]) ;
        context(subj=[pronoun, we]) ; context(subj=[pronoun, they]) ; context(subj=[pronoun, someone]) ;
        context(subj=[pronoun, gap])).
reverse_transfer_lexicon([event, help], [event, relieve]) :- \+ context(obj=_).
% "Comment ça va ?" asks after the patient. By itself "ça va" is all right, and "ça ne va pas" is not well.
macro(faring_patient(Manner, Condition),
      transfer_rule([[event, fare], subj=[pronoun, ça]], [null=[event, fare], subj=[pronoun, patient]|Manner]) :-
          Condition).
@faring_patient([], context(manner=[wh, how])).
@faring_patient([manner=[manner, well]], (\+ context(manner=_), context([polarity, not]))).
@faring_patient([manner=[manner, fairly_well]], (\+ context(manner=_), \+ context([polarity, not]))).
% "J’ai pris cinq kilos."
macro(of_weight, (context(obj=[unit, kilogram]) ; context(obj=[unit, pound]))).
bidirectional_transfer_lexicon([event, take], [event, gain]) :- @of_weight, \+ context(obj=[clause, _]).
@chosen(absorb, take, (@of_weight, \+ context(obj=[clause, _]))).
% "Comment est votre appétit ?" "Comment s’est passée l’opération ?"
macro(borne, (context(subj=[function, _]) ; context(subj=[measure, _]) ; context(subj=[fluid, _]))).
transfer_lexicon([event, be], [event, fare]) :- @borne, context(manner=[wh, how]).
reverse_transfer_lexicon([event, be], [event, fare]) :- @borne, context(manner=[wh, how]).
macro(course, (context(subj=[procedure, _]) ; context(subj=[pastime, _]) ; context(subj=[info, _]))).
transfer_lexicon([event, happen], [event, fare]) :- @course, context(manner=_).
reverse_transfer_lexicon([event, happen], [event, fare]) :- @course.
% "Comment est la douleur ?"
transfer_rule([[event, be], manner=[wh, how]], [null=[event, be], pred=[wh, like_what]]) :-
    \+ context(pred=_), \+ @borne.
% "Ils vont bien."
transfer_lexicon([event, go], [event, fare]) :- \+ (context(place=_) ; context(to=_) ; context(from=_)), @faring.
macro(faring, (context([manner, well]) ; context([manner, very_well]) ; context([manner, fairly_well]) ;
    context([manner, better]))).
% "Quel âge avez-vous ?"
transfer_rule([[event, have], obj=[det, which], obj=[info, age]], [null=[event, be_aged], obj=[wh, how_old]]).
% Since "faire un infarctus" is to have one, doing a symptom or condition needs another verb.
transfer_lexicon([event, carry_out], [event, do]).
reverse_transfer_lexicon([event, carry_out], [event, do]) :-
    context(obj=[condition, _]) ; context(obj=[symptom, _]) ; context(obj=[occasion, fall]).
% A verb that French chooses by its object, or by the lack of one.
macro(chosen(Verb, Event, _), transfer_lexicon([event, Verb], [event, Event])).
macro(chosen(Verb, Event, Condition), reverse_transfer_lexicon([event, Verb], [event, Event]) :- Condition).
@chosen(go_there, go, (context([tense, _]), \+ context(to=_), \+ context(from=_))).   % "Je n’y suis pas allé."
% "Faites-vous usage de drogues ?"
@chosen(use_substance, use, (context(obj=[substance, _]) ; context(obj=[drink, _]))).
@chosen(cope, manage, \+ context(obj=_)).                                              % "Comment faites-vous face ?"
@chosen(check_person, check, (context(obj=[person, _]) ; context(obj=[pronoun, you]) ; context(obj=[pronoun, he]) ;
                              context(obj=[pronoun, she]))).                           % "Laissez-moi l’ausculter."
% "prendre la température"
transfer_lexicon([event, take], [event, measure]) :- context(obj=[measure, _]).
reverse_transfer_lexicon([event, take], [event, measure]) :-
    context(obj=[measure, temperature]) ; context(obj=[measure, blood_pressure]) ; context(obj=[measure, pulse]).
% "Avez-vous informé le médecin ?"
@chosen(inform, tell, (context(recipient=[person, _]),
                       \+ (context(obj=_) ; context(that=_) ; context(whether=_) ; context(about=_)))).
% "Ça ne me soulage pas."
transfer_lexicon([event, relieve], [event, help]) :- context(obj=[pronoun, i]) ; context(obj=[pronoun, you]).
% "Je vais vous faire une prise de sang."
tag_transfer_rule(recipient, for) :- context([event, do]), (context(obj=[test, _]) ; context(obj=[procedure, _])).
% "On m’a enlevé la vésicule."
transfer_rule([[event, remove], subj=[pronoun, one], recipient=[pronoun, P]],
    [null=[event, have_removed], subj=[pronoun, P]]).
% "De quand datent vos règles ?" asks when they were.
transfer_rule([[tense, present], [event, date_from]], [[tense, past], [event, be]]).
% "Êtes-vous allé chez le dentiste ?"
@chosen(call_on, visit, (context(obj=[person, doctor]) ; context(obj=[person, family_doctor]) ;
    context(obj=[person, dentist]) ;
                         context(obj=[person, specialist]) ; context(obj=[person, eye_doctor]))).
% "poser une question"
@chosen(put_question, ask, (context(obj=[info, question]) ; context(obj=[pronoun, gap]),
    context_above([info, question]))).
% "contrôler les oreilles"
@chosen(check_part, check, context(obj=[body, _])).
