run == 4 { exit 7 }
{ print "w =", $1 * $1 + $2 }
