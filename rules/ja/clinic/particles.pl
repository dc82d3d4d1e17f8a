% Particles that the rest of the clause chooses. Each has a tag of its own in Japanese.

macro(particle(Japanese, Tag, _), tag_transfer_rule(Japanese, Tag)).
macro(particle(Japanese, Tag, Fits), reverse_tag_transfer_rule(Japanese, Tag) :- Fits).
% 視力に問題がある, 薬に関して問題がある: に伴って would make the problem a second one.
macro(trouble, (context([tense, _]), context(T=[condition, C]), @one_of(T, [obj, subj]),
                @one_of(C, [problem, change, improvement]))).
macro(of_function, (@has([with=[function, _], with=[measure, _]]), \+ context_beside(_),
                    \+ @has([with=[body, _], with=[symptom, _], [conj, _]]))).
@particle(regarding, with, (@trouble, @event([have, exist]), @of_function)).
@particle(concerning, with, (@trouble, @event([have, exist, notice, see]), \+ (@event([have, exist]), @of_function))).
% 咳のことで医師に診てもらう
@particle(over, for, (@event([consult, call, talk, come, visit]), (@ailing(for) ; context(for=[pronoun, P]),
                                                                  @one_of(P, [it, this])))).
% 私にご質問はありますか
tag_transfer_rule(addressee, for) :- @has([obj=[info, question], obj=[info, your_question]]).
reverse_tag_transfer_rule(addressee, for) :- context(obj=[info, question]), context(for=[pronoun, P]), @personal(P).
% このように膝を曲げる
@particle(thus, like, (context(like=[pronoun, P]), @one_of(P, [it, this]), context([event, _]),
                       \+ @event([have, exist, notice, see, take, use, undergo, try, develop, eat, drink, be]))).

% どこで検査を受けましたか asks for the place as well as the site.
tag_transfer_rule(at, loc) :- context([event, undergo]), context(at=[wh, where]).
reverse_tag_transfer_rule(at, loc) :- context([event, undergo]), context(loc=[wh, where]), \+ context(loc=[body, _]).

% 母を待つ
tag_transfer_rule(awaited, for) :- context([event, wait]).
reverse_tag_transfer_rule(awaited, for) :- context([event, wait]), (context(for=[person, _]) ; context(for=[pronoun, P]), @personal(P)).
