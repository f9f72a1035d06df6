// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/loader/qtpath.h"

#include <QCoreApplication>
#include <QEvent>
#include <QFileInfo>
#include <QGenericPlugin>
#include <QLibraryInfo>
#include <QPluginLoader>
#include <QVersionNumber>

#include <cerrno>

#include <dlfcn.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The compositor, the lock screen and the login screen. Nothing may go wrong in them.
constexpr std::array sparedPrograms = {"kwin"_L1, "kscreenlocker"_L1, "sddm"_L1, "plasma-login"_L1, "ksmserver"_L1, "ksplash"_L1};

/// The rest of Scenery is linked with the system's Qt and KDE libraries, and a program may bring others.
bool qtFits()
{
    Dl_info library = {};
    return ::dladdr(reinterpret_cast<void *>(&qVersion), &library) != 0
        && QFileInfo(QFile::decodeName(library.dli_fname)).canonicalPath()
        == QFileInfo(QStringLiteral(SCENERY_QT_CORE_FOLDER)).canonicalFilePath()
        && QLibraryInfo::version() >= QVersionNumber(QT_VERSION_MAJOR, QT_VERSION_MINOR);
}

/// plasmashell alone is given "scenery:desktop". The programs that it starts get the session's own list back.
void restoreSessionPlugins()
{
    const QByteArray plugins = qgetenv("SCENERY_SESSION_PLUGINS");
    plugins.isEmpty() ? qunsetenv("QT_QPA_GENERIC_PLUGINS") : qputenv("QT_QPA_GENERIC_PLUGINS", plugins);
}

}

/// Waits for a KDE file dialog, or in plasmashell for a Folder View. Only then does it load the plugin that does the work.
class Loader : public QObject
{
public:
    explicit Loader(bool isShell)
        : m_isShell(isShell)
    {
    }

protected:
    /// Every event of the application passes here.
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::Show && (watched->inherits("KFileWidget") || watched->inherits("KFileTreeView"))) {
            handOver("addToDialog", watched);
        } else if (m_isShell && event->type() == QEvent::ChildAdded && watched->inherits("FolderModel")) {
            // The model is still being constructed.
            QMetaObject::invokeMethod(watched, [this, watched] { handOver("addToFolderView", watched); }, Qt::QueuedConnection);
        }
        return false;
    }

private:
    void handOver(const char *slot, QObject *found)
    {
        if (!std::exchange(m_hasLoaded, true) && qtFits()) {
            m_views = QPluginLoader(u"sceneryhosts/sceneryviews"_s).instance();
        }
        if (m_views) {
            QMetaObject::invokeMethod(m_views, slot, found);
        }
    }

    bool m_isShell;
    bool m_hasLoaded = false;
    QObject *m_views = nullptr;
};

/// Qt loads this into each program whose QT_QPA_GENERIC_PLUGINS names "scenery".
class LoaderPlugin : public QGenericPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "sceneryloader.json")

public:
    QObject *create(const QString &, const QString &specification) override
    {
        const QLatin1StringView program(program_invocation_short_name);
        if (specification == "desktop"_L1) {
            restoreSessionPlugins();
        }
        auto *loader = new Loader(program == "plasmashell"_L1);
        if (std::ranges::none_of(sparedPrograms, [&](QLatin1StringView spared) { return program.startsWith(spared); })) {
            QCoreApplication::instance()->installEventFilter(loader);
        }
        return loader;
    }
};

}

#include "loader.moc"
