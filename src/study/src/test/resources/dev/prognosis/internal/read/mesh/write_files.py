"""Has VTK write datasets in every encoding. Prints a line for each file: its name, and what VTK reads from it."""
import itertools

from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model
from vtkmodules import vtkIOLegacy as legacy
from vtkmodules import vtkIOXML as xml

CUBE = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]


def points(places):
    made = core.vtkPoints()
    for place in places:
        made.InsertNextPoint(place)
    return made


def filled(array, name, width, count, value):
    array.SetName(name)
    array.SetNumberOfComponents(width)
    for k in range(width * count):
        array.InsertNextValue(value(k))
    return array


def with_data(grid):
    nodes, cells = grid.GetNumberOfPoints(), grid.GetNumberOfCells()
    stress = filled(core.vtkDoubleArray(), "Spannung ä", 6, nodes, lambda k: (k - 7) / 3)
    for k, name in enumerate("S11 S22 S33 S12 S13 S23".split()):
        stress.SetComponentName(k, name)
    stress.GetRange(-1)
    grid.GetPointData().AddArray(stress)
    grid.GetPointData().SetVectors(filled(core.vtkFloatArray(), "U", 3, nodes, lambda k: k / 7))
    grid.GetCellData().AddArray(filled(core.vtkStringArray(), "region", 1, cells, lambda k: "left wing" if k == 0 else "x" * 70))
    grid.GetCellData().AddArray(filled(core.vtkBitArray(), "alive", 1, cells, lambda k: int(k != 1)))
    grid.GetCellData().AddArray(filled(core.vtkShortArray(), "T", 1, cells, lambda k: 5 - 3 * k))
    grid.GetFieldData().AddArray(filled(core.vtkDoubleArray(), "TimeValue", 1, 1, lambda k: 2.5))
    return grid


def unstructured():
    grid = model.vtkUnstructuredGrid()
    grid.SetPoints(points(CUBE))
    grid.InsertNextCell(model.VTK_HEXAHEDRON, 8, range(8))
    for faces in ([4, 3, 0, 1, 4, 3, 1, 3, 4, 3, 3, 0, 4, 3, 0, 3, 1], [4, 3, 1, 2, 6, 3, 2, 3, 6, 3, 3, 1, 6, 3, 1, 3, 2]):
        stream = core.vtkIdList()
        for entry in faces:
            stream.InsertNextId(entry)
        grid.InsertNextCell(model.VTK_POLYHEDRON, stream)
        grid.InsertNextCell(model.VTK_TRIANGLE, 3, [5, 6, 7])
    return with_data(grid)


def polygonal():
    data = model.vtkPolyData()
    data.SetPoints(points(CUBE))
    data.AllocateEstimate(8, 5)
    for kind, size in ((1, 1), (2, 2), (3, 2), (4, 3), (5, 3), (9, 4), (7, 5), (6, 4)):
        data.InsertNextCell(kind, size, range(size))
    return with_data(data)


def structured(sizes):
    curved, rectilinear, image = model.vtkStructuredGrid(), model.vtkRectilinearGrid(), model.vtkImageData()
    for grid in (curved, rectilinear, image):
        grid.SetDimensions(sizes)
    curved.SetPoints(points((k, k * k, -k) for k in range(sizes[0] * sizes[1] * sizes[2])))
    for axis, size in zip("XYZ", sizes):
        getattr(rectilinear, f"Set{axis}Coordinates")(filled(core.vtkDoubleArray(), axis, 1, size, lambda k: k * k + size))
    image.SetOrigin(1, 2, 3)
    image.SetSpacing(0.5, 2, 4)
    return [with_data(grid) for grid in (curved, rectilinear, image)]


def write(writer, reader, grid, name):
    writer.SetFileName(name)
    writer.SetInputData(grid)
    assert writer.Write()
    reader.SetFileName(name)
    reader.Update()
    grid = reader.GetOutput()
    nodes, cells, entries = range(grid.GetNumberOfPoints()), range(grid.GetNumberOfCells()), []
    for cell in cells:
        ids = core.vtkIdList()
        (grid.GetFaceStream if grid.GetCellType(cell) == model.VTK_POLYHEDRON else grid.GetCellPoints)(cell, ids)
        entries += [ids.GetId(k) for k in range(ids.GetNumberOfIds())]
    lists = (
        [x for node in nodes for x in grid.GetPoint(node)],
        [grid.GetCellType(cell) for cell in cells],
        entries,
        [grid.GetPointData().GetArray("Spannung ä").GetComponent(node, 4) for node in nodes],
        [grid.GetPointData().GetArray("U").GetComponent(node, 1) for node in nodes],
        [grid.GetCellData().GetArray("T").GetValue(cell) for cell in cells],
    )
    print(name, *(" ".join(map(repr, numbers)) for numbers in lists), sep=";")


for grid, kind, ending in ((unstructured(), "UnstructuredGrid", "vtu"), (polygonal(), "PolyData", "vtp")):
    modes = (("Ascii", 0), ("Binary", 0), ("Appended", 0), ("Appended", 1))
    for (mode, encoded), order, header, packer in itertools.product(modes, ("Little", "Big"), (32, 64), ("None", "ZLib", "LZ4", "LZMA")):
        writer = getattr(xml, f"vtkXML{kind}Writer")()
        for setter in (f"DataModeTo{mode}", f"ByteOrderTo{order}Endian", f"HeaderTypeToUInt{header}", f"CompressorTypeTo{packer}"):
            getattr(writer, "Set" + setter)()
        writer.SetEncodeAppendedData(encoded)
        # The points then fill their last block, and other arrays do not.
        writer.SetBlockSize(32)
        write(writer, getattr(xml, f"vtkXML{kind}Reader")(), grid, f"{mode}{encoded}-{order}-{header}-{packer}.{ending}")

grids = [unstructured(), polygonal()] + [grid for sizes in ((3, 2, 4), (3, 1, 3), (1, 3, 2), (1, 4, 1)) for grid in structured(sizes)]
for (number, grid), version, file_type in itertools.product(enumerate(grids), (42, 51), (1, 2)):
    writer = legacy.vtkDataSetWriter()
    writer.SetFileVersion(version)
    writer.SetFileType(file_type)
    write(writer, legacy.vtkDataSetReader(), grid, f"{number}-{version}-{file_type}.vtk")
