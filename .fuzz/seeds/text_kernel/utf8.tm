KPL/MK
\begindata
A = ( -1.5D3, @2000-JAN-1
 2 )
B += ‘it’’s’ 'x y' “z”
PATH_SYMBOLS = ( 'A' 'AB' )
PATH_VALUES = ( '../a+' 'b' '$A/c' )
KERNELS_TO_LOAD = ( '$AB/x.bsp' )
KERNELS_TO_LOAD += 'y\z'
\begintext
note
