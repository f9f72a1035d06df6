// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/niftifile.h"

#include "maps/fileformat.h"
#include "maps/volumes/voxelorder.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QScopeGuard>
#include <QtMath>

#include <nifti2_io.h>

#include <cstring>
#include <filesystem>
#include <map>
#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

template<typename Stored>
void widen(const std::vector<char> &bytes, std::vector<double> &values)
{
    for (std::size_t i = 0; i < values.size(); ++i) {
        Stored number;
        std::memcpy(&number, &bytes[i * sizeof number], sizeof number);
        values[i] = static_cast<double>(number);
    }
}

[[noreturn]] void refuseNifti(const VolumeData &volume, const QString &cause)
{
    throw Error(i18n("cannot read “%1”: %2", volume.name, cause));
}

/// Sets the volume's size, spacing and origin.
VoxelOrder placeVoxels(VolumeData &volume, const nifti_image &image)
{
    const nifti_dmat44 &toWorld = image.sform_code > 0 ? image.sto_xyz : image.qto_xyz;
    const std::array<qint64, 3> sides{image.nx, image.ny, image.nz};
    int first = 0;
    int second = 0;
    int third = 0;
    nifti_dmat44_to_orientation(toWorld, &first, &second, &third);
    const std::array codes{first, second, third};
    VoxelOrder order;
    std::array<double, 3> spacing{};
    std::array<double, 3> origin{toWorld.m[0][3], toWorld.m[1][3], toWorld.m[2][3]};
    double tilt = 0;
    for (int axis = 0; axis < 3; ++axis) {
        spacing[axis] = std::hypot(toWorld.m[0][axis], toWorld.m[1][axis], toWorld.m[2][axis]);
        if (codes[axis] < NIFTI_L2R || !std::isnormal(spacing[axis])) {
            refuseNifti(volume, i18n("its voxels have no size or no direction"));
        }
        // The codes come in pairs, of which the first is the volume's direction.
        order.axes[axis] = (codes[axis] - NIFTI_L2R) / 2;
        order.reversed[axis] = (codes[axis] - NIFTI_L2R) % 2 == 1;
        tilt = std::max(tilt, qRadiansToDegrees(std::acos(std::min(1.0, std::abs(toWorld.m[order.axes[axis]][axis]) / spacing[axis]))));
        for (int i = 0; i < 3 && order.reversed[axis]; ++i) {
            origin[i] += toWorld.m[i][axis] * (sides[axis] - 1);
        }
    }
    volume.spacing = order.arranged(spacing);
    volume.origin = image.sform_code > 0 || image.qform_code > 0 ? std::optional(origin) : std::nullopt;
    volume.directions = volume.origin ? VolumeData::Directions::Patient : VolumeData::Directions::None;
    if (!volume.origin) {
        volume.remarks << i18n("The file does not tell left from right.");
    } else if (tilt >= 0.5) {
        volume.remarks << i18n("The scan is oblique by %1°, and is drawn upright.", qRound(tilt));
    }
    // Files that name no unit mean millimeters.
    volume.lengthUnit = image.xyz_units == NIFTI_UNITS_METER ? u"m"_s : image.xyz_units == NIFTI_UNITS_MICRON ? u"µm"_s : u"mm"_s;
    volume.allocate(order.arranged(sides));
    return order;
}

/// The library's own loader would turn NaNs into zeros, and tell nothing of its progress.
void readVoxels(VolumeData &volume, const nifti_image &image, int frame, const ProgressListener &progress)
{
    const std::map<int, decltype(&widen<float>)> wideners{
        {DT_UINT8, widen<quint8>},   {DT_INT8, widen<qint8>},     {DT_UINT16, widen<quint16>}, {DT_INT16, widen<qint16>},
        {DT_UINT32, widen<quint32>}, {DT_INT32, widen<qint32>},   {DT_UINT64, widen<quint64>}, {DT_INT64, widen<qint64>},
        {DT_FLOAT32, widen<float>},  {DT_FLOAT64, widen<double>},
    };
    if (!wideners.contains(image.datatype)) {
        refuseNifti(volume, i18n("its voxels are %1, not single numbers", QString::fromLatin1(nifti_datatype_string(image.datatype))));
    }
    constexpr std::pair ciftiIntents{3000, 3099};
    if (image.intent_code >= ciftiIntents.first && image.intent_code <= ciftiIntents.second) {
        refuseNifti(volume, i18n("it is a CIFTI file, which holds a matrix and no voxels"));
    }
    const VoxelOrder order = placeVoxels(volume, image);
    const qint64 voxels = std::ssize(volume.values);
    if (const qint64 frames = std::max<qint64>(1, image.nvox / voxels); frame >= frames) {
        throw UsageError(i18np("“%2” has only one frame", "“%2” has only %1 frames", frames, volume.name));
    }
    znzFile file = znzopen(image.iname, "rb", nifti_is_gzfile(image.iname));
    if (znz_isnull(file)) {
        throw Error(i18n("cannot read “%1”: %2", printable(fromBytes(image.iname)), qt_error_string(errno)));
    }
    const auto closer = qScopeGuard([&] { znzclose(file); });
    const bool hasOffset = image.iname_offset >= 0 && image.iname_offset < 1LL << 40;
    bool isWhole = hasOffset && znzseek(file, image.iname_offset + frame * voxels * image.nbyper, SEEK_SET) >= 0;
    std::vector<double> values(image.nx * image.ny);
    std::vector<char> bytes(values.size() * image.nbyper);
    for (int slice = 0; slice < image.nz && isWhole; ++slice) {
        progress(slice, image.nz);
        isWhole = znzread(bytes.data(), 1, bytes.size(), file) == bytes.size();
        if (image.swapsize > 1 && image.byteorder != nifti_short_order()) {
            nifti_swap_Nbytes(std::ssize(values), image.swapsize, bytes.data());
        }
        wideners.at(image.datatype)(bytes, values);
        if (std::isnormal(image.scl_slope)) {
            std::ranges::transform(values, values.begin(), [&](double stored) { return stored * image.scl_slope + image.scl_inter; });
        }
        order.store(volume, slice, values);
    }
    // Reading on makes zlib test its checksum.
    if (!isWhole || znzread(bytes.data(), 1, 1, file) > 1) {
        refuseNifti(volume, i18n("it is truncated or damaged"));
    }
}

}

bool hasNiftiEnding(const QString &path)
{
    return std::ranges::any_of(std::array{".nii"_L1, ".hdr"_L1, ".img"_L1}, [&](QLatin1StringView ending) {
        return path.endsWith(ending, Qt::CaseInsensitive) || path.endsWith(QString(ending + ".gz"_L1), Qt::CaseInsensitive);
    });
}

VolumeData readNifti(const QString &path, int frame, const ProgressListener &progress)
{
    static std::once_flag quiet;
    std::call_once(quiet, nifti_set_debug_level, 0);
    VolumeData volume;
    volume.name = printable(path);
    volume.title = volume.name.section(u'/', -1);
    requireLocalPath(path);
    // For a name that is missing, the library would take a file with another ending.
    const QByteArray name = toBytes(path);
    if (std::error_code error; !std::filesystem::is_regular_file(name.constData(), error)) {
        refuseNifti(volume, error ? qt_error_string(error.value()) : i18n("it is not a regular file"));
    }
    const std::unique_ptr<nifti_image, decltype(&nifti_image_free)> image(nifti_image_read(name.constData(), 0), nifti_image_free);
    if (!image || !image->iname) {
        refuseNifti(volume, i18n("it has no whole NIfTI header"));
    }
    readVoxels(volume, *image, frame, progress);
    return volume;
}

}
