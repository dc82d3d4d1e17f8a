% Whether "plus" is more or no more.

% With no "ne", "j’ai plus mal" is both "no longer" and "more", so it is refused unless the rest decides.
% "Je sais plus", "je peux plus marcher", "je mange plus rien".
transfer_lexicon([polarity, unsaid], [polarity, not]) :-
    \+ context(than=_),
    (context([event, know]) ; context([event, remember]) ; context([event, bear]) ; context([event, work_well]) ;
     context([modal, can]) ; context([modal, manage]) ; context([modal, want]) ;
     context(obj=[pronoun, something]) ; context(obj=[pronoun, someone])).
% "J’ai plus mal qu’hier", "buvez plus d’eau", "je dois marcher plus", "j’ai eu plus de fièvre".
macro(surely_more, (context(than=_) ; context([act, instruct]) ; context([act, request]) ;
                    context([polarity, not]), \+ context([pronoun, something]) ;
                    context([modal, _]) ; context([stage, _]) ; context([tense, perfect]))).
transfer_lexicon([manner, plus], [manner, more]) :- @surely_more.
transfer_lexicon([quantity, plus], [quantity, more]) :- @surely_more.
% "Je suis plus enceinte": nobody is more so.
macro(ungraded, pregnant).  macro(ungraded, married).  macro(ungraded, in_relationship).  macro(ungraded, fasted).
macro(ungraded, alive).     macro(ungraded, unemployed).
transfer_rule([pred=[degree, more]], [null=[polarity, not], null=[phase, anymore]]) :-
    context(pred=[quality, Q]), same(Q, @ungraded), \+ context([polarity, not]).
