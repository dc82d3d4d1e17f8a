% Verbs that French chooses by their object.

% Since "faire un infarctus" is to have one, doing a symptom or condition needs another verb.
transfer_lexicon([event, carry_out], [event, do]).
reverse_transfer_lexicon([event, carry_out], [event, do]) :-
    context(obj=[condition, _]) ; context(obj=[symptom, _]) ; context(obj=[occasion, fall]).
% A verb that French chooses by its object, or by the lack of one.
macro(chosen(Verb, Event, _), transfer_lexicon([event, Verb], [event, Event])).
macro(chosen(Verb, Event, Condition), reverse_transfer_lexicon([event, Verb], [event, Event]) :- Condition).
% "Je n’y suis pas allé."
@chosen(go_there, go, (context([tense, _]), \+ context(to=_), \+ context(from=_), \+ context(at=[spot, _]))).
% "Consommez-vous des drogues ?" "Faites-vous usage d’alcool ?"
bidirectional_transfer_lexicon([event, use_substance], [event, use]) :-
    context(obj=[substance, _]), \+ context(obj=[substance, oxygen]).
@chosen(make_use, use, context(obj=[drink, _])).
@chosen(cope, manage, \+ context(obj=_)).                                              % "Je me débrouille."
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
% "Êtes-vous allé chez le dentiste ?"
@chosen(call_on, visit, (context(obj=[person, doctor]) ; context(obj=[person, family_doctor]) ;
    context(obj=[person, dentist]) ;
                         context(obj=[person, specialist]) ; context(obj=[person, eye_doctor]))).
% "poser une question"
@chosen(put_question, ask, (context(obj=[info, question]) ; context(obj=[pronoun, gap]),
    context_above([info, question]))).
% "contrôler les oreilles"
@chosen(check_part, check, context(obj=[body, _])).
% "prendre le petit-déjeuner"
macro(of_meal, (context(obj=[occasion, M]), (same(M, meal) ; same(M, breakfast) ; same(M, lunch) ; same(M, dinner)))).
bidirectional_transfer_lexicon([event, take], [event, eat]) :- @of_meal.
bidirectional_transfer_lexicon([event, have_meal], [event, have]) :- @of_meal.
transfer_lexicon([event, have], [event, eat]) :- @of_meal.
% "faire une chute"
reverse_transfer_lexicon([event, do], [event, have]) :- context(obj=[occasion, fall]), \+ context([conj, _]).
% "prendre un rendez-vous"
transfer_lexicon([event, take], [event, schedule]) :- context(obj=[occasion, appointment]).
reverse_transfer_lexicon([event, take], [event, schedule]) :-
    context(obj=[occasion, appointment]), \+ (context(for=[pronoun, you]) ; context([act, offer])).
% "se rendre à l’hôpital"
bidirectional_transfer_lexicon([event, attend], [event, visit]) :-
    context(obj=[place, P]), (same(P, hospital) ; same(P, clinic) ; same(P, emergency_room) ; same(P, pharmacy)).
% "Je ne le savais pas", "je ne sais rien"; but "je connais son nom".
@chosen(know_fact, know, (context(obj=[pronoun, it]) ; context(obj=[pronoun, this]) ;
                          context(obj=[pronoun, something]) ; context(obj=[pronoun, everything]) ;
                          context(obj=[wh, what]))).
% "pratiquer un sport", but "jouer au tennis"
bidirectional_transfer_lexicon([event, practise], [event, play]) :- context(obj=[pastime, sport]).
transfer_lexicon([event, practise], [event, do]).
% "Je bois beaucoup" is of alcohol, and has no room for the word.
reverse_transfer_rule([], [obj=[drink, alcohol], obj=[det, a]]) :-
    context([event, drink]), (context(manner=[manner, a_lot]) ; context(manner=[manner, too_much])).

% "Crachez-vous ?" asks about phlegm; "crachez" is only to spit.
transfer_rule([[event, cough_up]], [null=[event, cough_up], obj=[fluid, phlegm]]) :-
    \+ context(obj=_), context([tense, _]), \+ context([modal, _]).
% "Faites une prise de sang" tells the patient to have one.
macro(sent_for_test, (context([act, instruct]), context(obj=[test, _]), \+ context(recipient=_), \+ context(for=[pronoun, _]))).
transfer_lexicon([event, do], [event, undergo]) :- @sent_for_test.
reverse_transfer_lexicon([event, carry_out], [event, do]) :- @sent_for_test.
