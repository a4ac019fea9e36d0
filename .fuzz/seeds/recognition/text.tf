KPL/FK
note
\begindata
A = 1
