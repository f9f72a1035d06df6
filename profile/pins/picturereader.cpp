// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/picturereader.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/text.h"

#include <KLocalizedString>
#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QMimeDatabase>
#include <QXmlStreamReader>

#include <libdeflate.h>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int maxDrawingSide = 512;

/// The cause why a picture cannot be used.
struct Unusable : Error {
    using Error::Error;
};

QByteArray gunzipped(const QByteArray &bytes)
{
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor *)> inflater(libdeflate_alloc_decompressor(),
                                                                                                 libdeflate_free_decompressor);
    QByteArray plain(maxPictureBytes, Qt::Uninitialized);
    std::size_t size = 0;
    if (!inflater
        || libdeflate_gzip_decompress(inflater.get(), bytes.constData(), bytes.size(), plain.data(), plain.size(), &size)
            != LIBDEFLATE_SUCCESS) {
        throw Unusable(i18n("it is damaged, or unpacks to more than %1 bytes", maxPictureBytes));
    }
    return plain.first(static_cast<qsizetype>(size));
}

/// Qt finds the format of an embedded picture by its bytes, so one that calls itself a PNG could be another SVG.
bool isSelfContained(const QString &reference)
{
    const QString target = reference.trimmed();
    const qsizetype start = target.lastIndexOf("base64,"_L1);
    const QByteArray bytes =
        target.startsWith("data:"_L1) && start > 0 ? QByteArray::fromBase64(target.mid(start + 7).toLatin1()) : QByteArray();
    return bytes.startsWith("\x89PNG") || bytes.startsWith("\xFF\xD8\xFF");
}

bool looksLikeXml(const QByteArray &bytes)
{
    constexpr qsizetype headBytes = 4096;
    return decodeText(bytes.left(headBytes)).trimmed().startsWith(u'<');
}

/// Qt's SVG plugin loads the pictures and style sheets that a drawing names.
void checkDrawing(const QByteArray &bytes)
{
    const auto refuse = [](QStringView target) {
        throw Unusable(i18n("it refers to “%1”, and Scenery loads nothing from outside a drawing", printable(target.left(80))));
    };
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::ProcessingInstruction && xml.processingInstructionTarget() == "xml-stylesheet"_L1) {
            refuse(xml.processingInstructionData());
        }
        for (const QXmlStreamAttribute &attribute :
             xml.isStartElement() && xml.name() != "a"_L1 ? xml.attributes() : QXmlStreamAttributes()) {
            // A picture takes even "#name" for the name of a file.
            const bool isInner = xml.name() != "image"_L1 && attribute.value().trimmed().startsWith(u'#');
            if (attribute.name() == "href"_L1 && !isInner && !isSelfContained(attribute.value().toString())) {
                refuse(attribute.value());
            }
        }
    }
    if (xml.hasError()) {
        throw Unusable(i18n("line %1 is not valid XML: %2", xml.lineNumber(), xml.errorString()));
    }
}

QByteArray formatOf(QByteArray bytes)
{
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    QByteArray format = QImageReader::imageFormat(&buffer);
    const QMimeType type = QMimeDatabase().mimeTypeForData(bytes);
    // PostScript is a program, which Ghostscript would run.
    if (format.isEmpty() || format == "eps" || format == "svgz") {
        const bool lacksPlugin =
            type.name().startsWith("image/"_L1) && !QImageReader::supportedMimeTypes().contains(type.name().toLatin1());
        throw Unusable(
            lacksPlugin
                ? i18n("Qt has no plugin for its format, %1; install Qt's or KDE's further image formats, or save it as PNG or JPEG",
                       type.comment())
                : i18n("it is not a picture, or is damaged"));
    }
    return format;
}

QImage decoded(QByteArray bytes, const QByteArray &format, int mostSide)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (format != "svg" && static_cast<qint64>(size.width()) * size.height() > maxPicturePixels) {
        throw Unusable(i18n("it has more than %1 million pixels", maxPicturePixels / 1'000'000));
    }
    // A drawing is sharp at any size, but a small one that is meant for a backdrop is a pattern.
    if (std::max(size.width(), size.height()) > mostSide || (format == "svg" && size.isValid() && mostSide <= maxDrawingSide)) {
        reader.setScaledSize(size.scaled(mostSide, mostSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    }
    return reader.read();
}

/// Several decoders fill the rest of a short file with gray, and report nothing. Only then do bytes after its end change the picture.
bool isCutShort(const QByteArray &bytes, const QByteArray &format, int mostSide, const QImage &picture)
{
    constexpr qsizetype paddingBytes = 1 << 16;
    const QImage padded = decoded(bytes + QByteArray(paddingBytes, '\x55'), format, mostSide);
    // A format that keeps a table at its very end cannot be padded.
    return padded.isNull() ? format == "jpeg" || format == "gif" : padded != picture;
}

}

QImage readOfferedPicture(const QString &path, int mostSide)
{
    try {
        if (std::error_code error; std::filesystem::is_other(toBytes(path).toStdString(), error)) {
            throw Unusable(i18n("it is not a regular file"));
        }
        QByteArray bytes = readFile(path, maxPictureBytes);
        bytes = bytes.startsWith("\x1F\x8B") ? gunzipped(bytes) : bytes;
        // Qt loads a drawing even to tell its format.
        const bool isDrawing = looksLikeXml(bytes);
        if (isDrawing) {
            checkDrawing(bytes);
        }
        const QByteArray format = formatOf(bytes);
        QImage picture = (format == "svg") == isDrawing ? decoded(bytes, format, mostSide) : QImage();
        if (picture.isNull()) {
            throw Unusable(i18n("it is not a picture, or is damaged"));
        }
        if (!isDrawing && isCutShort(bytes, format, mostSide, picture)) {
            throw Unusable(i18n("it is cut short"));
        }
        if (std::max(picture.width(), picture.height()) > mostSide) { // Not every format tells its size beforehand.
            picture = picture.scaled(mostSide, mostSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        }
        if (picture.colorSpace().isValid()) {
            picture.convertToColorSpace(QColorSpace::SRgb, QImage::Format_ARGB32);
        }
        return picture;
    } catch (const Unusable &cause) {
        throw Error(i18n("cannot use the picture “%1”: %2", printable(path), cause.message()));
    }
}

}
