// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/typemark.h"

#include "thumbnailer/icons/theme.h"

#include <KIconTheme>
#include <QCache>
#include <QImageReader>
#include <QMimeDatabase>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Of a 128 px icon this is 48 px, and 18 px once Dolphin has scaled the icon to its default size.
constexpr double sideShare = 3.0 / 8;
/// Themes draw a type more simply for small sizes. A mark is small on screen however many pixels it has.
constexpr int artworkSize = 32;
constexpr qsizetype cacheBytes = 4 << 20;

class MarkCache
{
public:
    QImage find(const QMimeType &type, int side, const QString &theme)
    {
        const std::scoped_lock lock(m_mutex);
        if (theme != m_theme) {
            load(theme);
        }
        const std::pair key(type.name(), side);
        if (const QImage *known = m_marks.object(key)) {
            return *known;
        }
        QImage mark = read(type, side);
        m_marks.insert(key, new QImage(mark), mark.sizeInBytes() + 100);
        return mark;
    }

private:
    void load(const QString &theme)
    {
        m_theme = theme;
        m_marks.clear();
        m_themes.clear();
        QStringList names = {theme, u"breeze"_s, u"hicolor"_s};
        names.removeDuplicates();
        for (qsizetype index = 0; index < names.size(); ++index) {
            m_themes.push_back(std::make_unique<KIconTheme>(names[index]));
            qsizetype position = index;
            for (const QString &parent : m_themes.back()->inherits()) {
                if (!names.contains(parent)) {
                    names.insert(++position, parent);
                }
            }
        }
    }

    QImage read(const QMimeType &type, int side) const
    {
        for (const QString &icon : {type.iconName(), type.genericIconName(), u"unknown"_s}) {
            for (const auto &theme : m_themes) {
                const QString path = theme->iconPathByName(icon, artworkSize, KIconLoader::MatchBest);
                if (!path.isEmpty()) {
                    QImageReader reader(path);
                    reader.setScaledSize({side, side});
                    return reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
                }
            }
        }
        return {};
    }

    std::mutex m_mutex;
    QString m_theme;
    std::vector<std::unique_ptr<KIconTheme>> m_themes;
    QCache<std::pair<QString, int>, QImage> m_marks{cacheBytes};
};

}

int typeMarkSide(int iconSize)
{
    return qRound(iconSize * sideShare);
}

QMimeType typeOfName(const QString &name)
{
    const QList<QMimeType> types = QMimeDatabase().mimeTypesForFileName(name);
    return types.isEmpty() ? QMimeDatabase().mimeTypeForName(u"application/octet-stream"_s) : types.first();
}

QImage typeMark(const QString &name, int side, bool dark)
{
    static MarkCache cache;
    QString theme = currentTheme().icons;
    if (theme.isEmpty()) {
        theme = dark ? u"breeze-dark"_s : u"breeze"_s;
    }
    return cache.find(typeOfName(name), side, theme);
}

}
