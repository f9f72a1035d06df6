// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/iconoptions.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "commandline/output.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QPainter>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int defaultSheetIconSize = 64;
constexpr int mostColumns = 1000;
/// 400 MB while it is drawn.
constexpr qint64 mostPixels = 100'000'000;
constexpr int leastLabelWidth = 96;
constexpr int labelHeight = 18;
constexpr int gap = 8;

// Breeze's view colors.
constexpr std::array<QRgb, 2> backgrounds = {0xFFFFFFFF, 0xFF141618};
constexpr std::array<QRgb, 2> texts = {0xFF232629, 0xFFFCFCFC};

QStringList namesToShow(const Arguments &arguments)
{
    if (arguments.has("names-from")) {
        return namesFrom(arguments);
    }
    const QString folder = arguments.positional(1, 1).first();
    QStringList names = listFolder(folder);
    if (names.isEmpty()) {
        throw Error(i18n("the folder “%1” is empty", printable(folder)));
    }
    return names;
}

void runSheet(const Arguments &arguments)
{
    const Settings settings = settingsFrom(arguments);
    IconRequest request = iconRequestFrom(arguments, defaultSheetIconSize);
    formatOf(arguments.text("output"), {u"png"_s});
    const QStringList names = namesToShow(arguments);

    const bool labels = !arguments.has("no-labels");
    const QSize cell(std::max(request.size, labels ? leastLabelWidth : 0) + gap, request.size + gap + (labels ? labelHeight : 0));
    const int count = static_cast<int>(names.size());
    const int fitting = static_cast<int>(std::ceil(std::sqrt(1.5 * count * cell.height() / cell.width())));
    const int columns = std::min(count, arguments.integer("columns", 1, mostColumns, fitting));
    const qint64 width = qint64{columns} * cell.width() + gap;
    const qint64 height = qint64{(count + columns - 1) / columns} * cell.height() + gap;
    if (width * height > mostPixels) {
        throw UsageError(i18n("the sheet would have more than %1 pixels; use a smaller --size or fewer names", mostPixels));
    }

    QImage sheet(static_cast<int>(width), static_cast<int>(height), QImage::Format_RGB32);
    sheet.fill(backgrounds[request.dark]);
    QPainter painter(&sheet);
    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    painter.setPen(texts[request.dark]);
    const IconPins pins = currentIconPins();
    Progress progress(i18n("Drawing icons"));
    for (int index = 0; index < count; ++index) {
        const QRect area(QPoint(gap + index % columns * cell.width(), gap + index / columns * cell.height()), cell - QSize(gap, gap));
        const QString name = lastName(names[index]);
        request.pin = pins.find(name);
        painter.drawImage(area.x() + (area.width() - request.size) / 2, area.y(), fileIcon(name, settings, request));
        if (labels) {
            const QString label = painter.fontMetrics().elidedText(printable(names[index]), Qt::ElideMiddle, area.width());
            painter.drawText(area, Qt::AlignHCenter | Qt::AlignBottom, label);
        }
        progress.update(index + 1, count);
    }
    painter.end();
    writePng(arguments.text("output"), sheet);
}

}

Command sheetCommand()
{
    const QList<QCommandLineOption> layout = {
        {u"columns"_s, i18n("How many icons go in a row."), u"N"_s},
        {u"no-labels"_s, i18n("Leave the names out.")},
    };
    return {i18n("Draw a labeled contact sheet of icons, as PNG."), u"FOLDER | --names-from FILE [-0]  -o OUT [OPTION...]"_s,
            iconOptions(defaultSheetIconSize) + layout, Command::Needs::Painting, runSheet};
}

}
