// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/fileicon.h"

#include "grammar/drawing/backend.h"
#include "profile/pins/pictures.h"
#include "support/bytes.h"
#include "thumbnailer/icons/ownicon.h"
#include "thumbnailer/icons/typemark.h"

#include <cairo-svg.h>

#include <QMimeDatabase>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Grammar::Context;
using Grammar::Surface;

/// A drawing can be zoomed, so its type mark has at least this many pixels a side.
constexpr int leastDrawnMark = 192;

/// Cairo's view of the image's pixels: its ARGB32 is Qt's ARGB32_Premultiplied.
Surface surfaceOver(const QImage &image)
{
    auto *pixels = const_cast<uchar *>(image.constBits());
    return Surface(cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, image.width(), image.height(), image.bytesPerLine()));
}

Grammar::Coloring coloringOf(const Settings &settings, const IconRequest &request)
{
    return request.pin.color ? Grammar::Coloring{.dark = request.dark, .dye = request.pin.color, .dyesCompanion = request.isGlyph}
                             : Grammar::Coloring{request.dark, settings.ink, settings.saturation / 100.0};
}

QImage markOf(const QString &name, const IconRequest &request, int side)
{
    if (!request.typeMark) {
        return {};
    }
    const QMimeType given = request.type.isEmpty() ? QMimeType() : QMimeDatabase().mimeTypeForName(request.type);
    return typeMark(given.isValid() ? given : typeOfName(name), side, {request.dark, request.iconTheme});
}

/// Null for an icon that is grown.
QImage ownIconOf(const QString &name, const Settings &settings, const IconRequest &request, int side)
{
    if (request.pin.isGrown()) {
        return {};
    }
    return ownIcon(request.pin, {side, mainColorOf(name, settings, request.pin), request.isGlyph, {request.dark, request.iconTheme}});
}

/// Into the bottom right corner.
void addPicture(cairo_surface_t *surface, int size, int side, const QImage &picture)
{
    if (picture.isNull()) {
        return;
    }
    const Context context(cairo_create(surface));
    const Surface source = surfaceOver(picture);
    cairo_translate(context.get(), size - side, size - side);
    cairo_scale(context.get(), static_cast<double>(side) / picture.width(), static_cast<double>(side) / picture.width());
    cairo_set_source_surface(context.get(), source.get(), 0, 0);
    cairo_paint(context.get());
    // A vector surface now takes its own copy of the pixels.
    cairo_surface_finish(source.get());
}

}

QImage fileIcon(const QString &name, const Settings &settings, const IconRequest &request, Looks looks)
{
    QImage image = ownIconOf(name, settings, request, request.size);
    if (image.isNull()) {
        image = QImage(request.size, request.size, QImage::Format_ARGB32_Premultiplied);
        if (image.isNull()) {
            return image;
        }
        image.fill(0);
        const IconSource source(name, settings, request.pin, looks);
        source.grow()->paint(reinterpret_cast<std::uint32_t *>(image.bits()), request.size, coloringOf(settings, request));
    }
    const int side = typeMarkSide(request.size);
    addPicture(surfaceOver(image).get(), request.size, side, markOf(name, request, side));
    return image;
}

Rgb mainColorOf(const QString &name, const Settings &settings, const IconPin &pin)
{
    return pin.color ? *pin.color : IconSource(name, settings, pin).grow()->mainColor();
}

IconRequest iconRequestFor(const QString &name, int size, const Choices &choices)
{
    return {std::clamp(size, leastIconSize, mostIconSize), choices.theme.dark, choices.settings.typeMark, choices.pins.find(name),
            choices.theme.icons};
}

QByteArray fileIconSvg(const QString &name, const Settings &settings, const IconRequest &request, Looks looks)
{
    QByteArray document;
    const auto append = [](void *target, const unsigned char *bytes, unsigned count) {
        static_cast<QByteArray *>(target)->append(QByteArrayView(bytes, count));
        return CAIRO_STATUS_SUCCESS;
    };
    const Surface surface(cairo_svg_surface_create_for_stream(append, &document, request.size, request.size));
    cairo_svg_surface_set_document_unit(surface.get(), CAIRO_SVG_UNIT_PX);
    if (const QImage own = ownIconOf(name, settings, request, std::max(request.size, maxIconPictureSide)); !own.isNull()) {
        addPicture(surface.get(), request.size, request.size, own);
    } else {
        const IconSource source(name, settings, request.pin, looks);
        Grammar::draw(source.grow()->drawing({request.size, true}, coloringOf(settings, request)),
                      Context(cairo_create(surface.get())).get());
    }
    const int side = typeMarkSide(request.size);
    addPicture(surface.get(), request.size, side, markOf(name, request, std::max(side, leastDrawnMark)));
    cairo_surface_finish(surface.get());

    // XML forbids the two non-characters as it does control characters.
    const QString title = printable(name).remove(QChar(0xFFFE)).remove(QChar(0xFFFF)).toHtmlEscaped();
    return document.insert(document.indexOf('>', document.indexOf("<svg")) + 1, QString("\n<title>"_L1 + title + "</title>"_L1).toUtf8());
}

}
