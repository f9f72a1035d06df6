// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "widgets/samplefolder.h"

#include "hosting/decision.h"
#include "support/bytes.h"
#include "support/files.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/pages/page.h"
#include "thumbnailer/thumbnail/thumbnail.h"
#include "widgets/samplecontent.h"

#include <KLocalizedString>
#include <QDir>
#include <QIcon>
#include <QPainter>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// About as in Dolphin's icon view.
constexpr int iconSide = 64;
constexpr int badgeSide = 22;
constexpr QSize leastCell(92, 100);
constexpr int labelGap = 4;
constexpr int swatchIconSide = 48;
constexpr int swatchCell = 64;

struct Item {
    enum class Type {
        /// The sample's own folder, unless it has a target.
        Folder,
        /// No previewer claims it but Scenery's.
        File,
        /// Its previewer gives nothing, as for most office files and for music without a cover.
        Unpreviewed,
        Link,
        Page,
        Photo,
        Cover,
    };
    Type type;
    QString name;
    QString target = {};
};

QRectF badgeBox(const QRectF &box)
{
    return box.adjusted(iconSide - badgeSide, iconSide - badgeSide, 0, 0);
}

/// The first twelve, which the smallest preview shows, have one of each kind.
QList<Item> itemsOf(const FolderIdentity &folder)
{
    using enum Item::Type;
    const QString notes = i18nc("sample file name", "notes.md");
    return {
        {Folder, lastName(folder.location.path)},
        {Page, i18nc("sample file name, related to the next", "bill 1.pdf")},
        {Page, i18nc("sample file name, related to the last", "bill 2.pdf")},
        {Unpreviewed, i18nc("sample file name", "report.docx")},
        {Unpreviewed, i18nc("sample file name", "budget.xlsx")},
        {Photo, i18nc("sample file name", "hills.jpg")},
        {File, u"main.cpp"_s},
        {File, u"main.h"_s},
        {Unpreviewed, i18nc("sample file name", "waltz.mp3")},
        {Cover, i18nc("sample file name", "tide.mp3")},
        {File, i18nc("sample file name", "sketch.deb")},
        {Link, i18nc("sample file name", "today.md"), notes},
        {File, notes},
        {Page, i18nc("sample file name", "lease.pdf")},
        {Unpreviewed, i18nc("sample file name", "letter.odt")},
        {File, i18nc("sample file name", "backup.zip")},
        {File, i18nc("sample file name", "thesis.tex")},
        {File, u"index.html"_s},
    };
}

/// Stands for the preview of the item's content, or is null if Dolphin shows none.
QImage contentOf(const Item &item, int side)
{
    using enum Item::Type;
    return item.type == Photo ? samplePhoto(side)
        : item.type == Cover  ? sampleCover(side)
        : item.type == Page   ? samplePage(side)
                              : QImage();
}

void paintItem(QPainter &painter, const QRectF &box, const Item &item, const Choices &choices, const Frame &frame)
{
    const Settings &settings = choices.settings;
    const int side = qRound(iconSide * frame.pixelRatio);
    const Theme theme{frame.tone.isDark(), choices.theme.icons};
    const QMimeType type = typeOfName(item.name);
    const QImage content = contentOf(item, side);
    const HostPreview preview = !content.isNull()                ? HostPreview::Content
        : settings.icons && item.type != Item::Type::Unpreviewed ? HostPreview::Scenery
                                                                 : HostPreview::None;
    const Decision decision = decide({{}, item.name, type.name()}, {preview, iconSide}, settings, choices.pins);

    QImage picture = decision.shows == Decision::Shows::PageOnPaper
        ? shownPage(content, item.name, type.name(), {settings, choices.pins, theme})
        : content;
    if (decision.shows == Decision::Shows::HostsIcon) {
        picture = typeMark(type, side, theme);
    } else if (decision.shows == Decision::Shows::Icon || preview == HostPreview::Scenery) {
        // KIO hands a previewer the target of a link.
        const QString &name = item.type == Item::Type::Link && decision.shows != Decision::Shows::Icon ? item.target : item.name;
        picture = fileIcon(name, settings, {side, theme.dark, settings.typeMark, choices.pins.find(name), theme.icons});
    }
    const QSizeF size = QSizeF(picture.size()) / frame.pixelRatio;
    painter.drawImage(QRectF(box.center() - QPointF(size.width(), size.height()) / 2, size), picture);
    if (decision.badge) {
        painter.drawImage(
            badgeBox(box),
            fileIcon(item.name, settings, {qRound(badgeSide * frame.pixelRatio), theme.dark, false, choices.pins.find(item.name)}));
    }
}

QImage backdropOf(const FolderIdentity &folder, const Settings &settings, const Frame &frame)
{
    if (!settings.backdrops) {
        return frame.blank();
    }
    const Viewing viewing{.text = frame.tone.text, .background = frame.tone.background, .pixelRatio = frame.pixelRatio};
    QImage image = drawBackdrop(backdropRecipe(folder, settings, viewing), frame.size * frame.pixelRatio);
    image.setDevicePixelRatio(frame.pixelRatio);
    return image;
}

/// Photos and videos are left out, since no look changes their previews.
QList<Item> listItemsAt(const QString &folder)
{
    constexpr qsizetype mostItems = 60;
    QList<Item> items;
    for (const QString &name : QFileInfo(folder).isReadable() ? listFolder(folder) : QStringList()) {
        const QString path = QDir::cleanPath(folder + u'/' + name);
        if (items.size() < mostItems && !name.startsWith(u'.') && !isPhotoLike(typeOfName(name).name())) {
            items.append(isFolder(path) ? Item{Item::Type::Folder, name, path} : Item{Item::Type::File, name});
        }
    }
    return items;
}

/// A row of folders, and then files. A home folder has few files of its own, so those of its folders fill the rest.
QList<Item> ownItemsOf(const FolderIdentity &folder)
{
    constexpr qsizetype mostFolders = 4;
    constexpr qsizetype filesOfEach = 4;
    const auto only = [](Item::Type type, QList<Item> items) {
        items.removeIf([type](const Item &item) { return item.type != type; });
        return items;
    };
    const QList<Item> own = folder.location.isLocal() ? listItemsAt(folder.location.path) : QList<Item>();
    const QList<Item> folders = only(Item::Type::Folder, own).mid(0, mostFolders);
    QList<Item> items = folders + only(Item::Type::File, own);
    for (const Item &each : folders) {
        items += only(Item::Type::File, listItemsAt(each.target)).mid(0, filesOfEach);
    }
    return items.isEmpty() ? itemsOf(folder) : items;
}

/// @p listItems runs in the painter's thread.
Canvas::Painter folderWith(const FolderIdentity &folder, const Settings &settings, QList<Item> (*listItems)(const FolderIdentity &))
{
    // QIcon belongs to the window's thread.
    const QImage plainFolder = settings.icons ? QImage() : QIcon::fromTheme(u"folder"_s).pixmap(iconSide).toImage();
    const QImage linkMark = QIcon::fromTheme(u"emblem-symbolic-link"_s).pixmap(badgeSide).toImage();
    return [=](const Frame &frame) {
        const QList<Item> items = listItems(folder);
        const Choices choices{settings, currentIconPins(), currentTheme()};
        QImage image = backdropOf(folder, settings, frame);
        QPainter painter(&image);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.setFont(frame.font);
        const int columns = std::max(1, frame.size.width() / leastCell.width());
        const int rows = std::max(1, frame.size.height() / leastCell.height());
        const QSize cell(frame.size.width() / columns, frame.size.height() / rows);
        const int line = painter.fontMetrics().height();
        for (int index = 0; index < std::min<int>(items.size(), columns * rows); ++index) {
            const QPoint corner(index % columns * cell.width(), index / columns * cell.height());
            const QPoint inset((cell.width() - iconSide) / 2, (cell.height() - iconSide - labelGap - line) / 2);
            const QRect box(corner + inset, QSize(iconSide, iconSide));
            const Item &item = items[index];
            if (item.type != Item::Type::Folder) {
                paintItem(painter, box, item, choices, frame);
            } else if (settings.icons) {
                const ThumbnailItem shown{.place = {{}, item.target}, .shownName = item.name, .keepsSymbol = true};
                painter.drawImage(box,
                                  folderIcon(item.target.isEmpty() ? folder : identifyFolder(shown.place), settings,
                                             glyphOf(shown, choices), qRound(iconSide * frame.pixelRatio)));
            } else {
                painter.drawImage(box, plainFolder);
            }
            if (item.type == Item::Type::Link) {
                painter.drawImage(badgeBox(box), linkMark);
            }
            painter.setPen(QColor(toPixel(frame.tone.text)));
            painter.drawText(QRect(corner.x(), box.bottom() + labelGap, cell.width(), line), Qt::AlignCenter,
                             painter.fontMetrics().elidedText(printable(item.name), Qt::ElideMiddle, cell.width() - labelGap));
        }
        painter.end();
        return image;
    };
}

}

FolderIdentity sampleIdentity(const QString &name)
{
    FolderIdentity folder;
    folder.location = {{}, homeFolder() + u'/' + name};
    folder.seed = childSeed(homeSeed(), name);
    return folder;
}

Canvas::Painter sampleFolder(const FolderIdentity &folder, const Settings &settings)
{
    return folderWith(folder, settings, itemsOf);
}

Canvas::Painter ownFolder(const FolderIdentity &folder, const Settings &settings)
{
    return folderWith(folder, settings, ownItemsOf);
}

Canvas::Painter sampleLook(const FolderIdentity &folder, Settings settings, int look)
{
    settings.look = look;
    settings.iconLook.clear();
    settings.backdrops = true;
    const QStringList names = i18nc("sample names, whose icons show a look",
                                    "garden|thesis|budget|recipes|letter|index|journal|atlas|harbor|minutes|sketch|invoice|piano|travel|"
                                    "manual|archive|survey|poems|weather|contract|family|lecture|tickets|notes")
                                  .split(u'|');
    return [=](const Frame &frame) {
        QImage image = backdropOf(folder, settings, frame);
        QPainter painter(&image);
        const int columns = std::max(1, frame.size.width() / swatchCell);
        const int rows = std::max(1, frame.size.height() / swatchCell);
        const QSize cell(frame.size.width() / columns, frame.size.height() / rows);
        const QPoint inset((cell.width() - swatchIconSide) / 2, (cell.height() - swatchIconSide) / 2);
        for (int index = 0; index < std::min<int>(names.size(), columns * rows); ++index) {
            const QPoint corner(index % columns * cell.width(), index / columns * cell.height());
            painter.drawImage(QRect(corner + inset, QSize(swatchIconSide, swatchIconSide)),
                              fileIcon(names[index], settings, {qRound(swatchIconSide * frame.pixelRatio), frame.tone.isDark()}));
        }
        painter.end();
        return image;
    };
}

}
