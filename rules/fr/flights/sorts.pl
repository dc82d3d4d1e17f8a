% Conditions on what a phrase is about.

% A phrase has a head of one of these sorts, or a conjunct of it has.
macro(has([Sort]), context([Sort, _])).
macro(has([Sort, Next|Rest]), ((@has([Sort])) ; (@has([Next|Rest])))).
macro(date, [weekday, date, month, day, period]).
macro(time, [weekday, date, month, day, period, daypart]).
macro(place, [city, airport, state, place, spot]).
