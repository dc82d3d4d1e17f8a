% What one conjunct takes from another, and lists that are really a second attempt at one phrase.

% "fever, chills"; but "pain, stomach pain", "the cramps, the pain" and "I take aspirin, ibuprofen" may be corrections.
macro(named_again(T), (context(T=[symptom, S]), context_beside(T=[symptom, S]), (\+ context(T=[body, _]) ; \+ context_beside(T=[body, _])))).
transfer_rule([T=[echo, listed]], []) :-
    \+ @named_again(T), \+ context(T=[det, the]), \+ context(T=[pronoun, _]),
    (context([act, ask]) ; context([polarity, not]) ; same(T, like) ; context(T=[symptom, _]) ; context(T=[condition, _])).

% "your feet and ankles" are both yours, and "your left arm or shoulder" are both on the left.
macro(of_limb(T), (context(T=[body, shoulder]) ; context(T=[body, arm]) ; context(T=[body, elbow]) ; context(T=[body, wrist]) ;
                   context(T=[body, hand]) ; context(T=[body, hip]) ; context(T=[body, leg]) ; context(T=[body, thigh]) ;
                   context(T=[body, knee]) ; context(T=[body, ankle]) ; context(T=[body, foot]))).
macro(one_side, left).
macro(one_side, right).
macro(sided(T, Side), (context_beside(T=[side, Side]), \+ context(T=[side, _]), @of_limb(T))).
macro(carried_over(Side), transfer_rule([T=[echo, article]], [T=[whose, P], T=[side, Side]]) :- (context_beside(T=[whose, P]), @sided(T, Side))).
macro(carried_over(Side), transfer_rule([T=[echo, article]], [T=[side, Side]]) :- @sided(T, Side)).
@carried_over(@one_side).
transfer_rule([T=[echo, article]], [T=[whose, P]]) :- context_beside(T=[whose, P]).
transfer_rule([[echo, article]], []).

% "chest pain or tightness" and "arm weakness or numbness" have one site; "neck pain or weakness" need not.
macro(local, (context([symptom, pain]) ; context([symptom, discomfort]) ; context([symptom, tenderness]) ; context([symptom, pressure]) ;
              context([symptom, tightness]) ; context([symptom, heaviness]) ; context([symptom, stiffness]) ; context([symptom, cramp]) ;
              context([symptom, spasm]) ; context([symptom, redness]) ; context([symptom, sore]) ; context([condition, ulcer]) ;
              context([symptom, swelling]), \+ context([body, chest]))).
transfer_rule([[echo, same_site]], []) :- @local.
transfer_rule([[echo, same_site]], []) :-
    (context([symptom, numbness]) ; context([symptom, tingling]) ; context([symptom, weakness])), \+ context_beside([symptom, pain]).
