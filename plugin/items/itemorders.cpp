// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/items/itemorders.h"

#include "identity/place/location.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <KFileItem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

Location placeOf(const KFileItem &item)
{
    return Location::fromUrl(item.localPath().isEmpty() ? item.targetUrl() : QUrl::fromLocalFile(item.localPath()));
}

QImage withRatio(QImage image, double ratio)
{
    image.setDevicePixelRatio(ratio);
    return image;
}

}

void ItemOrders::reload(const Settings &settings, const IconPins &pins, bool dark)
{
    m_settings = settings;
    m_pins = pins;
    m_dark = dark;
    m_marks.clear();
    forgetAll();
}

const Settings &ItemOrders::settings() const
{
    return m_settings;
}

ItemPictures::Ticket ItemOrders::icon(const KFileItem &item, const QString &themeIcon, int size, double ratio)
{
    const QString name = item.text();
    const int side = std::clamp(qRound(size * ratio), leastIconSize, mostIconSize);
    QString key = u"icon %1 %2 "_s.arg(side).arg(ratio) + name;
    // Only the file system can tell whether a link leads into an excluded folder.
    if (item.isDir() || !m_settings.excluded.isEmpty()) {
        key += u'/' + item.url().toString();
    } else if (const std::optional<QImage> mark = knownTypeMark(name, side)) {
        const IconRequest wanted = {.size = side, .dark = m_dark, .pin = m_pins.find(name)};
        return request(key, Work::OnlyDraws, [=, settings = m_settings, mark = *mark] {
            return withRatio(fileIconWithMark(name, settings, wanted, mark), ratio);
        });
    }
    if (item.isDir()) {
        key += u' ' + themeIcon + QString::number(item.entry().numberValue(KIO::UDSEntry::UDS_INODE));
    }
    return request(key, Work::MayBlock, [=, place = placeOf(item), kind = item.isDir() ? ItemKind::Folder : ItemKind::File, dark = m_dark] {
        return withRatio(thumbnailOf(place, kind, side, dark, name), ratio);
    });
}

ItemPictures::Ticket ItemOrders::page(const KFileItem &item, const QPixmap &preview)
{
    return request(u"page %1 "_s.arg(preview.cacheKey()) + item.text(), Work::MayBlock,
                   [place = placeOf(item), image = preview.toImage(), name = item.text()] { return pagePreviewOf(place, image, name); });
}

std::optional<QImage> ItemOrders::knownTypeMark(const QString &name, int iconSide)
{
    if (!m_settings.typeMark) {
        return QImage();
    }
    const QString type = typeOfName(name).name();
    Ticket &mark = m_marks[{type, iconSide}];
    if (!mark) {
        mark = request(u"mark %1 "_s.arg(iconSide) + type, Work::MayBlock,
                       [=, dark = m_dark] { return typeMark(name, typeMarkSide(iconSide), dark); });
    }
    return mark->isDone() ? std::optional(pictureOf(mark).toImage()) : std::nullopt;
}

}
