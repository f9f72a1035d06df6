// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/typemark.h"

#include "grammar/options.h"

#include <KIconTheme>
#include <QCache>
#include <QImageReader>
#include <QMimeDatabase>
#include <QThreadStorage>

#include <mutex>
#include <optional>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Themes draw a type more simply for small sizes. A mark is small on screen however many pixels it has.
constexpr int markArtworkSize = 32;
constexpr int symbolArtworkSize = 16;
constexpr qsizetype cacheBytes = 4 << 20;

/// A theme, those that it inherits from, and the two that every desktop falls back on.
class ThemeChain
{
public:
    explicit ThemeChain(const QString &theme)
        : m_name(theme)
    {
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

    QString name() const
    {
        return m_name;
    }

    QString pathOf(const QStringList &icons, int artworkSize) const
    {
        for (const QString &icon : icons) {
            for (const auto &theme : m_themes) {
                if (QString path = theme->iconPathByName(icon, artworkSize, KIconLoader::MatchBest); !path.isEmpty()) {
                    return path;
                }
            }
        }
        return {};
    }

private:
    QString m_name;
    std::vector<std::unique_ptr<KIconTheme>> m_themes;
};

QImage readThemeIcon(const QStringList &icons, int artworkSize, int side, const QString &theme)
{
    // A KIconTheme holds a KSharedConfig, which only the thread that opened it may release. A thread_local variable would do
    // that only after QThread::wait() has returned, while the host already destroys its statics.
    static QThreadStorage<std::optional<ThemeChain>> &chains = *new QThreadStorage<std::optional<ThemeChain>>;
    std::optional<ThemeChain> &chain = chains.localData();
    if (!chain || chain->name() != theme) {
        chain.emplace(theme);
    }
    QImageReader reader(chain->pathOf(icons, artworkSize));
    reader.setScaledSize({side, side});
    return reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

/// @p icons is asked only if the @p subject is in no cache.
QImage cachedThemeIcon(const QString &subject, const std::function<QStringList()> &icons, int artworkSize, int side, const Theme &theme)
{
    static std::mutex mutex;
    static QCache<std::pair<QString, int>, QImage> marks(cacheBytes);

    const QString name = !theme.icons.isEmpty() ? theme.icons : theme.dark ? u"breeze-dark"_s : u"breeze"_s;
    const std::pair<QString, int> key(name + u'/' + subject, side);
    std::unique_lock lock(mutex);
    if (const QImage *known = marks.object(key)) {
        return *known;
    }
    lock.unlock();
    QImage mark = readThemeIcon(icons(), artworkSize, side, name);
    if (!mark.isNull()) {
        lock.lock();
        marks.insert(key, new QImage(mark), mark.sizeInBytes());
    }
    return mark;
}

}

int typeMarkSide(int iconSize)
{
    return qRound(iconSize * Grammar::typeMarkShare);
}

QMimeType typeOfName(const QString &name)
{
    const QList<QMimeType> types = QMimeDatabase().mimeTypesForFileName(name);
    return types.isEmpty() ? QMimeDatabase().mimeTypeForName(u"application/octet-stream"_s) : types.first();
}

QImage typeMark(const QMimeType &type, int side, const Theme &theme)
{
    const auto icons = [&] { return QStringList{type.iconName(), type.genericIconName(), u"unknown"_s}; };
    return cachedThemeIcon(type.name(), icons, markArtworkSize, side, theme);
}

QImage themeIcon(const QString &name, int side, const Theme &theme)
{
    return cachedThemeIcon(name, [&] { return QStringList{name}; }, side, side, theme);
}

QImage themeSymbol(const QString &name, int side, const Theme &theme)
{
    return cachedThemeIcon(name + " as a symbol"_L1, [&] { return QStringList{name + "-symbolic"_L1}; }, symbolArtworkSize, side, theme);
}

}
