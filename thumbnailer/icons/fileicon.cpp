// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/fileicon.h"

#include "grammar/painter.h"
#include "identity/name/nameidentity.h"
#include "support/bytes.h"
#include "thumbnailer/icons/typemark.h"

#include <cairo-svg.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;
using Context = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

/// A drawing can be zoomed, so its type mark has at least this many pixels a side.
constexpr int leastDrawnMark = 192;

/// Cairo's view of the image's pixels: its ARGB32 is Qt's ARGB32_Premultiplied.
Surface surfaceOver(const QImage &image)
{
    auto *pixels = const_cast<uchar *>(image.constBits());
    return {cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, image.width(), image.height(), image.bytesPerLine()),
            cairo_surface_destroy};
}

void paintIcon(cairo_surface_t *surface, const QString &name, const Settings &settings, const IconRequest &request, int leastMarkPixels)
{
    const Context context(cairo_create(surface), cairo_destroy);
    const Grammar::Design design(varied(identify(name).seeds, request.variation), designOptions(settings));
    Grammar::paint(context.get(), design, request.size, {request.dark, settings.ink});

    const int side = typeMarkSide(request.size);
    const QImage mark = request.typeMark ? typeMark(name, std::max(side, leastMarkPixels), request.dark) : QImage();
    if (!mark.isNull()) {
        cairo_translate(context.get(), request.size - side, request.size - side);
        cairo_scale(context.get(), static_cast<double>(side) / mark.width(), static_cast<double>(side) / mark.width());
        const Surface source = surfaceOver(mark);
        cairo_set_source_surface(context.get(), source.get(), 0, 0);
        cairo_paint(context.get());
        cairo_surface_finish(source.get());
    }
}

}

Grammar::DesignOptions designOptions(const Settings &settings)
{
    Grammar::DesignOptions options = {.depth = settings.depth, .generators = {}, .mutation = settings.mutation / 100.0};
    for (int index = 0; index < Grammar::choosableGenerators; ++index) {
        options.generators[index] =
            settings.generators.contains(QLatin1StringView(Grammar::nameOf(static_cast<Grammar::Generator>(index))));
    }
    return options;
}

QImage fileIcon(const QString &name, const Settings &settings, const IconRequest &request)
{
    QImage image(request.size, request.size, QImage::Format_ARGB32_Premultiplied);
    if (!image.isNull()) {
        image.fill(0);
        paintIcon(surfaceOver(image).get(), name, settings, request, 0);
    }
    return image;
}

QByteArray fileIconSvg(const QString &name, const Settings &settings, const IconRequest &request)
{
    QByteArray document;
    const auto append = [](void *target, const unsigned char *bytes, unsigned count) {
        static_cast<QByteArray *>(target)->append(QByteArrayView(bytes, count));
        return CAIRO_STATUS_SUCCESS;
    };
    const Surface surface(cairo_svg_surface_create_for_stream(append, &document, request.size, request.size), cairo_surface_destroy);
    cairo_svg_surface_set_document_unit(surface.get(), CAIRO_SVG_UNIT_PX);
    paintIcon(surface.get(), name, settings, request, leastDrawnMark);
    cairo_surface_finish(surface.get());

    // XML forbids the two non-characters as it does control characters.
    const QString title = printable(name).remove(QChar(0xFFFE)).remove(QChar(0xFFFF)).toHtmlEscaped();
    return document.insert(document.indexOf('>', document.indexOf("<svg")) + 1, QString("\n<title>"_L1 + title + "</title>"_L1).toUtf8());
}

}
