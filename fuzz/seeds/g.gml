Creator "x"
graph [
 directed 1
 node [ id 1 label "a&amp;" ]
 node [ id 2 label "b" graphics [ x 1.5 ] ]
 edge [ source 1 target 2 ]
]
