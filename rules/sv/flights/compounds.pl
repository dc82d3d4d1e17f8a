% English compounds that Swedish may say otherwise, and phrases that Swedish says as compounds.

% The first noun may become a modifier. The compound remains a choice: "Boston-området".
macro(modifier(Sort, Prep), bidirectional_transfer_rule([mod=[clause, [[prep, Prep], [Sort, X]]]], [kind=[clause, [[Sort, X]]]])).
% "flygningar med Delta"; but "flygning CO 133"
@modifier(airline, med).
(@modifier(carrier, med)) :- \+ context([label, _]).
% "flygplatsen i Boston"; but "centrala Boston", and a Boston flight, fare or area need not be in Boston.
(@modifier(city, i)) :- \+ (context([spot, _]) ; context([flight, _]) ; context([fare, _]) ; context([place, area])).

% "serviceklass", "veckodag", "måltidsservering", "enkelbiljett", "enkelresa"
bidirectional_transfer_rule([[fare, service_class]], [[fare, class], mod=[clause, [[prep, of], [det, bare], [flight, service]]]]).
bidirectional_transfer_rule([[period, day_of_week]], [[period, day], mod=[clause, [[prep, of], [det, the], [period, week]]]]).
bidirectional_transfer_rule([[meal, meal_service]], [[flight, service], kind=[clause, [[meal, meal]]]]).
bidirectional_transfer_rule([[fare, single_ticket]], [[fare, ticket], [quality, one_way]]).
bidirectional_transfer_rule([[flight, single_trip]], [[flight, trip], [quality, one_way]]).
