// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "support/programs.h"

#include <KAbstractFileItemActionPlugin>
#include <KFileItem>
#include <KFileItemListProperties>
#include <KLocalizedString>
#include <KPluginFactory>
#include <QFileDialog>
#include <QImageReader>
#include <QMenu>
#include <QPointer>
#include <QStandardPaths>
#include <QTextDocument>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Dolphin's message bar takes what looks like markup for markup, and a file can have any name.
QString asLiteralText(const QString &message)
{
    return Qt::mightBeRichText(message) ? Qt::convertFromPlainText(message, Qt::WhiteSpaceNormal) : message;
}

using PathsUser = std::function<void(const QStringList &)>;

/// One link at a time, since each can lead into another dead mount.
void resolveEach(const QStringList &paths, QList<qsizetype> links, const PathsUser &use)
{
    if (links.isEmpty()) {
        use(paths);
        return;
    }
    const qsizetype link = links.takeLast();
    runInBackground(paths[link], [=] {
        QStringList resolved = paths;
        if (const QString target = QFileInfo(paths[link]).canonicalFilePath(); !target.isEmpty()) {
            resolved[link] = target;
        }
        return [=] { resolveEach(resolved, links, use); };
    });
}

/// Calls @p use, perhaps later, with paths that end in the names whose icons the items show: a link shows its target's.
void withIconPaths(const KFileItemList &items, const PathsUser &use)
{
    QStringList paths;
    QList<qsizetype> links;
    for (const KFileItem &item : items) {
        const QString path = QDir::cleanPath(u'/' + (item.localPath().isEmpty() ? item.url().path() : item.localPath()));
        if (path == u'/') {
            continue;
        }
        if (item.isLink() && !item.localPath().isEmpty()) {
            links.append(paths.size());
        }
        paths.append(path);
    }
    resolveEach(paths, links, use);
}

QStringList folderPaths(const KFileItemList &items)
{
    QStringList paths;
    for (const KFileItem &item : items) {
        if (item.isDir()) {
            const QUrl url = item.url().adjusted(QUrl::RemoveUserInfo); // No password on a command line.
            paths.append(url.isLocalFile() ? url.toLocalFile() : url.toString(QUrl::FullyEncoded));
        }
    }
    return paths;
}

}

/// The "Scenery" submenu of Dolphin's context menu. Every entry starts the `scenery` command, so nothing heavy runs in Dolphin.
class MenuPlugin : public KAbstractFileItemActionPlugin
{
    Q_OBJECT

public:
    explicit MenuPlugin(QObject *parent)
        : KAbstractFileItemActionPlugin(parent)
    {
    }

    QList<QAction *> actions(const KFileItemListProperties &properties, QWidget *parent) override
    {
        // The parent can be the main window, which outlives every context menu.
        if (m_menu) {
            m_menu->deleteLater();
        }
        const KFileItemList items = properties.items();
        const QStringList folders = folderPaths(items);
        m_menu = new QMenu(i18nc("@title:menu", "Scenery"), parent);
        m_menu->setIcon(QIcon::fromTheme(u"org.kde.scenery"_s, QIcon::fromTheme(u"preferences-desktop-wallpaper"_s)));

        add("rerollIcon", "roll", i18nc("@action:inmenu", "Another Icon"),
            [=, this] { withIconPaths(items, std::bind_front(run, QPointer(this), QStringList{u"reroll"_s, u"icon"_s})); });
        add("chooseIcon", "view-list-icons", i18nc("@action:inmenu", "Choose Icon…"),
            [=, this] { withIconPaths(items, std::bind_front(launch, QPointer(this), QStringList{u"choose"_s, u"icon"_s})); });
        if (!folders.isEmpty()) {
            m_menu->addSeparator();
            addBackdropActions(folders, parent);
        }
        m_menu->addSeparator();
        add("unpin", "edit-reset", i18nc("@action:inmenu", "Back to Automatic"), [=, this] {
            withIconPaths(items, std::bind_front(run, QPointer(this), QStringList{u"unpin"_s, u"icon"_s}));
            run(this, {u"unpin"_s, u"backdrop"_s}, folders);
        });
        if (items.size() == 1 && !items.first().localPath().isEmpty()) {
            addStudioActions(items.first());
        }
        return {m_menu->menuAction()};
    }

private:
    void add(const char *name, const char *icon, const QString &text, const std::function<void()> &act)
    {
        m_menu->addAction(QIcon::fromTheme(QLatin1StringView(icon)), text, this, act)->setObjectName(name);
    }

    void addBackdropActions(const QStringList &folders, const QPointer<QWidget> &parent)
    {
        add("rerollBackdrop", "roll", i18nc("@action:inmenu", "Another Backdrop"),
            [=, this] { run(this, {u"reroll"_s, u"backdrop"_s}, folders); });
        add("chooseBackdrop", "color-picker", i18nc("@action:inmenu", "Choose Backdrop…"),
            [=, this] { launch(this, {u"choose"_s, u"backdrop"_s}, folders); });
        add("picture", "insert-image", i18nc("@action:inmenu", "Use My Own Picture…"), [=, this] { askForPicture(folders, parent); });
        add("none", "edit-none", i18nc("@action:inmenu", "No Backdrop Here"),
            [=, this] { run(this, {u"pin"_s, u"backdrop"_s, u"--none"_s}, folders); });
        add("subfolders", "view-list-tree", i18nc("@action:inmenu", "Apply to Subfolders"),
            [=, this] { run(this, {u"pin"_s, u"backdrop"_s, u"--subfolders"_s}, folders); });
    }

    void addStudioActions(const KFileItem &item)
    {
        // By the name, as the reader decides it. Asking for the type could read the file.
        const QString ending = item.name().contains(u'.') ? item.name().section(u'.', -1).toLower() : QString();
        const bool isNote = ending == "md"_L1 || ending == "markdown"_L1 || ending == "mkd"_L1;
        if (!(item.isDir() || isNote) || findProgram(u"scenery-studio"_s).isEmpty()) {
            return;
        }
        const QStringList paths = {item.localPath()};
        if (item.isDir()) {
            add("map", "view-statistics", i18nc("@action:inmenu", "Show Folder Map"),
                [=, this] { launch(this, {u"studio"_s, u"--map"_s}, paths); });
        } else {
            add("read", "view-readermode", i18nc("@action:inmenu", "Read with Linked Notes"),
                [=, this] { launch(this, {u"read"_s}, paths); });
        }
    }

    void askForPicture(const QStringList &folders, QWidget *parent)
    {
        QStringList patterns;
        for (const QByteArray &format : QImageReader::supportedImageFormats()) {
            patterns.append("*."_L1 + QLatin1StringView(format));
        }
        // The parent may be the context menu itself, which is about to go.
        while (qobject_cast<QMenu *>(parent)) {
            parent = parent->parentWidget();
        }
        auto *dialog =
            new QFileDialog(parent, i18nc("@title:window", "Choose a Picture for the Backdrop"),
                            QStandardPaths::writableLocation(QStandardPaths::PicturesLocation), i18n("Pictures (%1)", patterns.join(u' ')));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        dialog->setSupportedSchemes({u"file"_s});
        connect(dialog, &QFileDialog::fileSelected, dialog, [=, self = QPointer(this)](const QString &picture) {
            start(self, QStringList{u"pin"_s, u"backdrop"_s, u"--picture"_s, picture} + folders);
        });
        dialog->open();
    }

    static void run(const QPointer<MenuPlugin> &plugin, const QStringList &words, const QStringList &paths)
    {
        if (!paths.isEmpty()) {
            start(plugin, words + paths);
        }
    }

    /// This plugin may not outlive the menu.
    static void start(const QPointer<MenuPlugin> &plugin, const QStringList &arguments)
    {
        runScenery(arguments, std::bind_front(report, plugin));
    }

    static void launch(const QPointer<MenuPlugin> &plugin, const QStringList &words, const QStringList &paths)
    {
        report(plugin, paths.isEmpty() ? QString() : launchScenery(words + paths));
    }

    static void report(const QPointer<MenuPlugin> &plugin, const QString &problem)
    {
        if (plugin && !problem.isEmpty()) {
            Q_EMIT plugin->error(asLiteralText(problem));
        }
    }

    QPointer<QMenu> m_menu;
};

}

using Scenery::MenuPlugin;
K_PLUGIN_CLASS_WITH_JSON(MenuPlugin, "scenerymenu.json")

#include "menuplugin.moc"
