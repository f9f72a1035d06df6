// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/backdropchooser.h"
#include "app/choose/iconchooser.h"
#include "app/choose/lookdialog.h"
#include "app/commands/commands.h"
#include "app/commands/operands.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "widgets/parentwindow.h"

#include <KLocalizedString>
#include <QGuiApplication>
#include <QIcon>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QList<Location> existingFoldersOf(const Arguments &arguments)
{
    const QList<Location> folders = foldersOf(arguments);
    for (const Location &folder : folders) {
        if (folder.isLocal() && !isFolder(folder.path)) {
            throw UsageError(i18n("“%1” is not a folder", printable(folder.path)));
        }
    }
    return folders;
}

std::unique_ptr<QDialog> makeChooser(const QString &action, const Arguments &arguments, IconScope scope)
{
    if (action == "icon"_L1) {
        return std::make_unique<IconChooser>(namesOf(arguments, scope), scope);
    }
    if (action == "look"_L1) {
        arguments.positional(2, 2);
        return std::make_unique<LookDialog>(existingFoldersOf(arguments).first());
    }
    return std::make_unique<BackdropChooser>(existingFoldersOf(arguments));
}

void runChoose(const Arguments &arguments)
{
    const QString action = actionOf(arguments, {u"icon"_s, u"backdrop"_s, u"look"_s});
    const IconScope scope = scopeOf(arguments);
    QGuiApplication::setApplicationDisplayName(i18nc("@title", "Scenery"));
    QGuiApplication::setDesktopFileName(u"org.kde.scenery.chooser"_s); // Wayland finds a window's icon by this.
    QGuiApplication::setWindowIcon(QIcon::fromTheme(u"org.kde.scenery"_s));
    const std::unique_ptr<QDialog> chooser = makeChooser(action, arguments, scope);
    if (arguments.has("parent")) {
        setParentWindow(*chooser, arguments.text("parent"));
    }
    chooser->exec();
}

}

Command chooseCommand()
{
    const QCommandLineOption parent(u"parent"_s, i18n("Be a dialog of this window: its id on X11, or its exported handle on Wayland."),
                                    u"WINDOW"_s);
    return {i18n("Pick an icon, a backdrop or a look in a window."), u"icon PATH... | backdrop FOLDER... | look FOLDER"_s,
            operandOptions() << parent, Command::Needs::Windows, runChoose};
}

}
