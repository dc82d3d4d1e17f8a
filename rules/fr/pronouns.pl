% Pronouns, articles and possessives.

% "Cela fait-il mal ?" is about what is being done, and "c’est ma mère" about who is at hand; otherwise these point
% back.
transfer_lexicon([pronoun, that], [pronoun, this]) :-
    context([event, hurt]), \+ context([tense, future]) ; context(pred=[person, _]).
transfer_lexicon([pronoun, that], [pronoun, it]).
transfer_lexicon([pronoun, ça], [pronoun, it]).
% "La douleur a diminué, mais elle est toujours là."
transfer_rule([subj=[pronoun, she], place=[spot, S]], [subj=[pronoun, it], loc=[spot, S]]) :-
    context([event, be]), context_beside(subj=[symptom, _]), \+ context_beside([person, _]).
reverse_transfer_rule([subj=[pronoun, that]], [subj=[pronoun, this]]) :-
    context([event, hurt]) ; context(pred=[person, _]).
% As an object "it" is a clitic where there is one, and "cela" everywhere else.
reverse_transfer_rule([obj=[pronoun, it]], [obj=[pronoun, it]]) :-
    \+ context(pred=_), (\+ context([conj, _]) ; context_beside([event, _])), \+ context(obj=[focus, _]),
    \+ (context([event, have]), (context([frequency, ever]) ; context([timing, previously]) ; context(since=_) ;
                                context(loc=_) ; context(subj=[person, _]) ; context(subj=[pronoun, someone]))),
    \+ context([event, like]).
reverse_transfer_rule([about=[pronoun, it]], [about=[pronoun, it]]) :-
    (context([event, talk]) ; context([event, tell])), \+ context(obj=_).
% Several things are "ils" or "les"; but "ce sont des kystes".
macro(identified, (context(pred=[det, a]) ; context(pred=[det, the]) ; context(pred=[owner, _]))).
transfer_rule([subj=[pronoun, those]], [subj=[pronoun, it], subj=[count, plural]]) :- \+ context(pred=[person, _]).
reverse_transfer_rule([subj=[pronoun, those]], [subj=[pronoun, it], subj=[count, plural]]) :- @identified.
reverse_transfer_rule([subj=[pronoun, it], subj=[count, plural]], [subj=[pronoun, it], subj=[count, plural]]) :- \+ @identified.
reverse_transfer_rule([obj=[pronoun, it], obj=[count, plural]], [obj=[pronoun, it], obj=[count, plural]]) :-
    \+ context(pred=_), \+ context([conj, _]), \+ context(obj=[focus, _]).
reverse_transfer_lexicon([pronoun, that], [pronoun, it]).
% "Ceci" is only for what is shown: "faites comme ceci", but "que prenez-vous pour cela ?"
transfer_lexicon([pronoun, ceci], [pronoun, this]).
reverse_transfer_rule([T=[pronoun, ceci]], [T=[pronoun, this]]) :-
    same(T, like) ; same(T, topic) ; same(T, pred) ; same(T, than) ;
    same(T, obj), \+ (context([event, have]) ; context([event, undergo]) ; context([event, manage]) ;
                      context([event, notice]) ; context([event, treat]) ; context([event, relieve]) ;
                      context([event, worsen]) ; context([event, cause]) ; context(since=_)).
% "De la fièvre ou quoi que ce soit ?" "Un rhume ou quelque chose du genre."
macro(closing(Word, _), transfer_lexicon([pronoun, Word], [pronoun, something]) :- \+ context([polarity, not])).
macro(closing(Word, Condition), reverse_transfer_rule([T=[pronoun, Word]], [T=[pronoun, something]]) :-
    (Condition, (context_beside(T=_), \+ context_beside([event, _]) ; context([link, or]), same(T, topic)),
     \+ (same(T, subj) ; context([polarity, not]) ; context(T=[quality, _]) ; context(T=[det, this_kind]) ;
         context(T=[clause, _])))).
@closing(whatever, \+ context([act, tell])).
@closing(suchlike, context([act, tell])).
% "Si vous avez mal, dites-le-moi": the pronoun stands for the condition.
macro(told_of_it, (context([event, tell]), context(if=_), context(recipient=[pronoun, _]),
                   \+ (context(that=_) ; context(whether=_) ; context(about=_)))).
transfer_rule([[event, tell], obj=[pronoun, it]], [null=[event, tell]]) :- @told_of_it.
reverse_transfer_rule([null=[event, tell], obj=[pronoun, it]], [[event, tell]]) :- @told_of_it, \+ context(obj=_).

% "On" is whoever examines in "quand on appuie", the patient in "quand on mange", and otherwise we.
transfer_lexicon([pronoun, one], [pronoun, someone]) :-
    context_above([event, _]), (context([event, press]) ; context([event, touch])).
transfer_lexicon([pronoun, one], [pronoun, patient]) :- context_above(when=_), context_above([act, ask]).
transfer_lexicon([pronoun, one], [pronoun, we]).

% "avant de manger": the subject of the infinitive is that of the main clause.
transfer_lexicon([controlled, _], [pronoun, patient]).
macro(controlled(P, T, Condition), reverse_transfer_rule([subj=[controlled, P], [tense, unspoken]],
    [subj=[pronoun, P], [tense, T]]) :-
    (Condition, (context_above(before=[clause, _]) ; context_above(after=[clause, _])), \+ context([polarity, not]),
     \+ context_above(when=_), \+ context_above(if=_))).
@controlled(P, present, (context_above(subj=[pronoun, P]), \+ context_above([tense, past]))).
@controlled(P, past, (context_above(subj=[pronoun, P]), context_above([tense, past]))).
@controlled(you, present, context_above([act, instruct])).

% French has the definite article for a kind as a whole: "le café", "avant les repas", "allergique aux chats".
% After "de" it has none: "un problème de sommeil".
macro(takes_de, (context_above([condition, problem]) ; context_above([condition, change]) ; context_above([unit, _]) ;
                 context_above([medicine, N]), \+ (same(N, medicine) ; same(N, inhaler), \+ context([drug, _])) ;
                 context_above([procedure, injection]))).
reverse_transfer_rule([of=[det, a]], [of=[det, generic]]) :- @takes_de.
reverse_transfer_rule([of=[det, a]], [of=[det, the]]) :-
    context([measure, _]), context_above([condition, problem]), \+ context([conj, _]).
% "évitez les antalgiques"
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    context(obj=[count, plural]), (context([event, avoid]) ; context([event, like])).
% "un vaccin contre le tétanos"
reverse_transfer_rule([of=[det, the]], [of=[det, a]]) :- (context([condition, _]) ; context([symptom, _])), @remedy_for.
macro(remedy_for, (context_above([medicine, _]) ; context_above([procedure, _]) ; context_above([test, _]))).
reverse_transfer_lexicon([det, the], [det, generic]).
transfer_rule([T=[det, the], T=[count, plural]], [T=[count, plural]]) :-
    same(T, before) ; same(T, after) ; same(T, during) ; same(T, obj), context(pred=_) ;
    same(T, of), context_above([condition, allergy]).

% The subject's own body has the definite article: "levez le bras", but "parlez-moi de votre dos".
macro(spoken_of(T), ((same(T, about) ; same(T, for) ; same(T, obj), context([event, sense])),
                     \+ context(T=[symptom, _]), \+ context(T=[condition, _]))).
reverse_transfer_rule([], [T=[whose, P]]) :- context(subj=[pronoun, P]), \+ @spoken_of(T).
reverse_transfer_rule([], [T=[whose, you]]) :- (context([act, instruct]) ; context([act, request])), \+ @spoken_of(T).

% So has the place of the patient's symptom: "pas de douleur à la poitrine", "le bas du dos".
macro(patients(P, Act), reverse_transfer_rule([], [T=[whose, P]]) :-
    (context([act, Act]), \+ context(subj=[person, _]),
     (context(T=[symptom, _]) ; context(T=[condition, _]) ; context(T=[body, lower_back]), same(T, topic)),
     (same(T, topic) ; same(T, about)))).
@patients(i, tell).  @patients(you, ask).  @patients(you, check).
% "Je perds l’équilibre."
reverse_transfer_rule([obj=[det, the]], [obj=[owner, P]]) :-
    context([event, lose]), context(obj=[function, _]), context(subj=[pronoun, P]).
% "Je lui parle", but "je pense à lui".
tag_transfer_rule(tonic, obj) :- context([event, _]).
reverse_tag_transfer_rule(tonic, obj) :-
    (context([event, think_about]) ; context([event, pay_attention]) ; context([event, respond])),
    \+ context([conj, _]),
    role_context([pronoun, P]), (same(P, i) ; same(P, you) ; same(P, he) ; same(P, she) ; same(P, we) ; same(P, they)).

% "Que prenez-vous d’autre ?" "Je n’ai rien remarqué de particulier."
tag_transfer_rule(qualifying, obj) :- context(obj=[pronoun, something]) ; context(obj=[wh, what]).
tag_transfer_rule(qualifying, subj) :- context(subj=[wh, what]).
reverse_transfer_rule([obj=[wh, what], qualifying=[quality, other]], [obj=[wh, what], obj=[quality, other]]).
reverse_transfer_rule([subj=[wh, what], qualifying=[quality, other]], [subj=[wh, what], subj=[quality, other]]) :-
    \+ context(obj=_), \+ context([conj, _]).
macro(stranded(Element), reverse_transfer_rule([obj=[pronoun, something], qualifying=Element],
    [obj=[pronoun, something], obj=Element]) :-
    (context([polarity, not]), context([tense, past]), \+ context(obj=[clause, _]), \+ context([conj, _]))).
@stranded([quality, _]).  @stranded([det, this_kind]).
% "Quels symptômes avez-vous au niveau de la main ?"
reverse_tag_transfer_rule(loc, obj) :-
    context([event, have]), context(obj=[symptom, _]), (context(obj=[det, which]) ; context(obj=[det, what_kind])),
    \+ context(loc=_),
    (role_context([body, _]) ; role_context([side, _]) ; role_context([region, _]) ; role_context([relation, _])).
% "Qu’en est-il des antécédents familiaux ?"
reverse_transfer_rule([topic=[det, the]], [topic=[det, a]]) :- context([link, what_about]).
% "Qu’est-ce que vous prenez comme médicaments ?"
transfer_rule([obj=[wh, what]], [obj=[det, which]], [specifying:obj]) :- context(specifying=_).
% "Combien en prenez-vous ?"
transfer_lexicon([amount, how_many], [wh, how_much]) :- context([event, weigh]).
% "Son" is first of all the subject's own, so beside a woman its two readings change places.
macro(woman, (context(subj=[pronoun, she]) ; context(subj=[person, N]),
              (same(N, mother) ; same(N, daughter) ; same(N, sister) ; same(N, wife) ; same(N, grandmother) ;
                  same(N, aunt) ;
               same(N, woman) ; same(N, girl) ; same(N, girlfriend)))).
macro(exchanged(Key), transfer_lexicon([Key, he], [Key, she]) :- @woman).
macro(exchanged(Key), reverse_transfer_lexicon([Key, he], [Key, she]) :-
    (@woman, \+ (same(Key, whose), context(subj=[pronoun, she])))).
macro(exchanged(Key), bidirectional_transfer_lexicon([Key, she], [Key, he]) :- @woman).
@exchanged(owner).  @exchanged(whose).
% The interlingua has no place for a word that is outside the negation: "quelqu’un ne fume pas", "souvent je ne dors
% pas".
macro(affirmative, (\+ context([polarity, not]) ; context([conj, but]))).
transfer_rule([subj=[scope, wide]], []) :- @affirmative.
transfer_rule([null=[scope, wide]], []) :-
    \+ context([polarity, not]) ; \+ context([frequency, _]) ; context([frequency, usually]).
macro(wide(P), reverse_transfer_rule([subj=[pronoun, P], subj=[scope, wide]], [subj=[pronoun, P]]) :-
    @affirmative).
@wide(something).  @wide(someone).
