# The temperature of a plate of 4 by 3 nodes. Its last node melts away where the power is high.
BEGIN {
    out = "plate.vtk"
    print "# vtk DataFile Version 3.0\n\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 4 3 1\nORIGIN 0 0 0\nSPACING 1 1 1" > out
    print "POINT_DATA 12\nSCALARS T float\nLOOKUP_TABLE default" > out
    for (p = 0; p < 12; p++) {
        x = p % 4
        y = int(p / 4)
        t = 20 + 30 * ${power} * exp(-((x - 3 * ${place}) ^ 2 + (y - 1) ^ 2) / 2) + x / ${mesh}
        print (p == 11 && ${power} > 1.8 ? "nan" : t) > out
    }
}
