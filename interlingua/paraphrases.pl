% Different ways to say one thing, in any domain.

interlingua_constant([tense, unspoken], "Not given, as in 'Any fever?' or 'after eating': taken from the rest").
interlingua_constant([reply, agree], "What was said is right, even if it was negative: the Japanese yes").
interlingua_constant([reply, disagree], "What was said is wrong, even if it was negative: the Japanese no").
interlingua_constant([reply, contradict], "Yes, against a negative: the French si").

% "Any surgery in the past?" is past; "Any fever?" is present; "after eating" has its main clause's tense.
macro(looks_back, (context([timing, previously]) ; context([frequency, ever]) ; context(ago=_) ; context(lately=_) ;
                   context(time=[day, yesterday]) ; context(time=[shift, last]) ; context(time=[moment, childhood]) ;
                   context([timing, recently]) ; context([event, undergo]) ;
                   (context(obj=[procedure, _]) ; context(obj=[occasion, accident]) ; context(obj=[occasion, fall]) ;
                    context(obj=[symptom, fainting]) ; context(obj=[symptom, loss_of_consciousness]) ;
                    context(obj=[symptom, seizure]) ; context(obj=[condition, injury])), context([event, have]) ;
                   context(when=_), context_below([tense, past]), \+ context_below([tense, present]) ; context_above([tense, past]))).
transfer_lexicon([tense, unspoken], [tense, past]) :- @looks_back.
transfer_lexicon([tense, unspoken], [tense, present]).

% With a sentence after it, a reply takes that sentence's polarity.
transfer_lexicon([reply, agree], [reply, no]) :- context([polarity, not]).
transfer_lexicon([reply, agree], [reply, yes]).
transfer_lexicon([reply, disagree], [reply, no]).
transfer_lexicon([reply, contradict], [reply, yes]).

% A list with no conjunction: "Any fever, chills?" is `or`, and "I have fever, chills" is `and`.
transfer_lexicon([conj, list], [conj, or]) :- @is([act, ask]) ; @is([polarity, not]).
transfer_lexicon([conj, list], [conj, and]).

% "Have you eaten yet?" and "I still haven't eaten."
transfer_lexicon([phase, yet], [phase, already]) :- \+ context([polarity, not]), context([act, ask]).
transfer_lexicon([phase, still], [phase, yet]) :- context([polarity, not]).
% "Since when?" is "For how long?"
transfer_rule([since=[wh, when]], [since=[wh, how_long]]).
% "Once daily" is "once a day", and "three times every day" is "three times a day".
transfer_rule([every=[unit, U]], [per=[unit, U]]) :- context(rate=_), \+ context(every=[number, _]), \+ context(every=[amount, _]).
% "I only take vitamins": with nothing else to go with, "only" goes with the object.
transfer_rule([null=[focus, F]], [obj=[focus, F]]) :-
    context(obj=_), \+ (context(time=_) ; context(ago=_) ; context(when=_) ; context(if=_) ; context(rate=_) ; context(per=_) ;
                        context(for=_) ; context(at=_) ; context(after=_) ; context(before=_) ; context(duration=_) ;
                        context(since=_) ; context(manner=_) ; context(with=_) ; context(every=_) ; context(during=_)).
% "It only hurts when I walk", "It mostly hurts at night."
transfer_rule([null=[focus, F]], [when=[focus, F]]) :- context(when=_), \+ context(time=_).
transfer_rule([null=[focus, F]], [time=[focus, F]]) :- context(time=[daypart, _]), \+ context(when=_).
transfer_rule([null=[focus, F]], [loc=[focus, F]]) :- context(loc=_), context([event, be]).
% "Are you currently working at the moment?" "Has it happened before in the past?"
transfer_rule([time=[moment, now], time=[moment, now]], [time=[moment, now]]).
transfer_rule([[timing, previously], [timing, previously]], [[timing, previously]]).
% "Tired or fatigued" names one thing twice, and so does "three to three".
transfer_rule([[conj, _, [T=A], [T=A]]], [T=A]).
transfer_rule([[conj, _, [T=A, U=B], [T=A, U=B]]], [T=A, U=B]).
transfer_rule([[conj, _, [T=A, U=B, V=C], [T=A, U=B, V=C]]], [T=A, U=B, V=C]).
transfer_rule([[conj, W, [T=A], [T=A], [U=B]]], [[conj, W, [T=A], [U=B]]]).
transfer_rule([[conj, W, [U=B], [T=A], [T=A]]], [[conj, W, [U=B], [T=A]]]).
transfer_rule([T=[quality, Q], T=[quality, Q]], [T=[quality, Q]]).
transfer_rule([T=[number, N], T=[up_to, N]], [T=[number, N]]).
% "Seven out of ten" has its scale already.
transfer_rule([scale=[scale, zero_to_ten]], []) :- context(pred=[score, _]).
% "For three days now" goes on until now without saying so.
transfer_rule([time=[moment, now]], []) :- context(since=[unit, _]), \+ context(since=[shift, _]) ; context(since=[length, _]).

% "Two or five" is one count, however it was put together.
transfer_rule([[conj, or, [T=[number, N]], [T=[number, M]]]], [T=[number, N], T=[or_number, M]]).
transfer_rule([[conj, or, [T=[bound, about], T=[number, N]], [T=[number, M]]]], [T=[bound, about], T=[number, N], T=[or_number, M]]).

% "More often" is more often than before.
transfer_rule([than=[standard, before]], []) :- context([frequency, more_often]) ; context([frequency, less_often]).
