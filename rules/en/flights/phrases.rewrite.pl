% Rewriting before transfer out of English and, backwards, after transfer into it.

% A bare code that names a flight is given its noun: "CO 133" is "the flight CO 133".
transfer_rule([[bare_code, flight]], [[det, the], [flight, flight]]).

% "5 pm" is the hour 17. Noon and midnight have words of their own, so they are not turned back.
macro(hour(H, Morning, _), bidirectional_transfer_rule([[clock, H], [meridiem, am]], [[hour, Morning]])).
macro(hour(H, _, Afternoon), bidirectional_transfer_rule([[clock, H], [meridiem, pm]], [[hour, Afternoon]])).
@hour(1, 1, 13).  @hour(2, 2, 14).  @hour(3, 3, 15).  @hour(4, 4, 16).  @hour(5, 5, 17).  @hour(6, 6, 18).
@hour(7, 7, 19).  @hour(8, 8, 20).  @hour(9, 9, 21).  @hour(10, 10, 22).  @hour(11, 11, 23).
macro(twelve(Meridiem, H), transfer_rule([[clock, 12], [meridiem, Meridiem]], [[hour, H]])).
macro(twelve(Meridiem, H), (reverse_transfer_rule([[clock, 12], [meridiem, Meridiem]], [[hour, H]]) :- context([minute, _]))).
@twelve(am, 0).  @twelve(pm, 12).
