// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/menu/choicesmenu.h"

#include "hosting/decision.h"
#include "hosting/host.h"
#include "profile/folders/folderidentity.h"
#include "profile/pins/changes.h"
#include "profile/pins/summary.h"
#include "profile/store/history.h"
#include "support/guard.h"
#include "support/programs.h"
#include "widgets/controls.h"
#include "widgets/parentwindow.h"

#include <KLocalizedString>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// A name can have an ampersand, which a menu would take for the mark of a shortcut.
QString menuText(QString text)
{
    return text.replace(u'&', "&&"_L1);
}

/// Calls @p use in this thread. A history that cannot be read has no last change.
void withLastChange(const std::function<void(const Change &)> &use)
{
    runInBackground(u"/"_s, [use] {
        Change last;
        logFailure([&] { last = recordedChanges().value(0); });
        return [=] { use(last); };
    });
}

}

void ChoicesMenu::Runner::change(const QStringList &arguments, const QStringList &operands) const
{
    if (operands.isEmpty()) {
        return;
    }
    withLastChange([arguments, operands, report = report](const Change &before) {
        runSceneryOn(arguments, operands, [before, report](const QString &problem) {
            report(problem);
            withLastChange([before](const Change &last) {
                if (last.id > before.id) {
                    Q_EMIT hostMessenger().changeMade(last.title, last.id);
                }
            });
        });
    });
}

void ChoicesMenu::Runner::choose(const QString &what, const QStringList &operands) const
{
    withParentArguments(window, [runner = *this, what, operands](const QStringList &parent) {
        runner.change(QStringList{u"choose"_s, what} + parent, operands);
    });
}

ChoicesMenu::ChoicesMenu(Selection selection, QWidget *parent, Reporter report)
    : QMenu(i18nc("@title:menu", "Scenery"), parent)
    , m_selection(std::move(selection))
    , m_runner{parent, std::move(report)}
{
    // The parent may be the context menu itself, which is about to go.
    while (qobject_cast<QMenu *>(m_runner.window)) {
        m_runner.window = m_runner.window->parentWidget();
    }
    setIcon(QIcon::fromTheme(u"org.kde.scenery"_s, QIcon::fromTheme(u"preferences-desktop-wallpaper"_s)));
    addIconActions();
    if (!m_selection.folders().isEmpty()) {
        addBackdropActions();
    }
    addSeparator();
    addGeneralActions();
    if (m_selection.items().size() == 1 && !m_selection.items().first().localPath().isEmpty()) {
        addStudioActions(m_selection.items().first());
    }
}

QAction *ChoicesMenu::add(const char *name, const char *icon, const QString &text, const std::function<void(bool)> &act)
{
    QAction *entry = addAction(QIcon::fromTheme(QLatin1StringView(icon)), text);
    entry->setObjectName(name);
    connect(entry, &QAction::triggered, this, act);
    return entry;
}

QAction &ChoicesMenu::action(const char *name) const
{
    return *findChild<QAction *>(QLatin1StringView(name));
}

void ChoicesMenu::addIconActions()
{
    const auto changeNames = [this](const QStringList &arguments) {
        return [=, this](bool) {
            m_selection.withNames([runner = m_runner, arguments](const QStringList &names) { runner.change(arguments, names); });
        };
    };
    addSection(i18nc("@title:menu", "Icon"))->setObjectName("chosenIcon");
    const bool isOne = m_selection.items().size() == 1;
    if (const QString former =
            isOne ? hostRenames().formerNameOf(Location::fromUrl(ItemFacts::of(m_selection.items().first()).place)) : QString();
        !former.isEmpty()) {
        add("keepIcon", "edit-undo", menuText(i18nc("@action:inmenu", "Keep the Icon of “%1”", nameInTitle(former))),
            changeNames({u"pin"_s, u"icon"_s, "--like="_L1 + former}));
    }
    add("rerollIcon", "roll", i18nc("@action:inmenu", "Another Icon"), changeNames({u"reroll"_s, u"icon"_s}));
    add("chooseIcon", "view-list-icons", i18nc("@action:inmenu", "Choose Icon…"),
        [this](bool) { m_selection.withNames([runner = m_runner](const QStringList &names) { runner.choose(u"icon"_s, names); }); });
    add("unpinIcon", "edit-reset", i18nc("@action:inmenu", "Automatic Icon"), changeNames({u"unpin"_s, u"icon"_s}));
    if (isOne) {
        m_selection.withNames(
            [self = QPointer(this)](const QStringList &names) { self && !names.isEmpty() ? self->showChosenIcon(names.first()) : void(); });
    }
}

void ChoicesMenu::showChosenIcon(const QString &name)
{
    runInBackground(u"/"_s, [self = QPointer(this), name] {
        return [self, name, choice = currentIconPins().choiceFor(name)] {
            if (!self) {
                return;
            }
            const bool isOwn = choice && choice->scope == IconScope::Name;
            const QString summary = summaryOf(choice ? choice->pin : IconPin(), name);
            self->action("chosenIcon")
                .setText(menuText(choice && !isOwn
                                      ? i18nc("@title:menu what is chosen, and by which rule", "Icon: %1 (%2)", summary, targetOf(*choice))
                                      : i18nc("@title:menu what is chosen", "Icon: %1", summary)));
            self->action("unpinIcon").setEnabled(isOwn);
            if (auto *keep = self->findChild<QAction *>("keepIcon")) {
                keep->setVisible(!isOwn);
            }
        };
    });
}

void ChoicesMenu::addBackdropActions()
{
    const QStringList &folders = m_selection.folders();
    const auto changeFolders = [=, runner = m_runner](const QString &command, const QStringList &options = {}) {
        runner.change(QStringList{command, u"backdrop"_s} + options, folders);
    };
    addSection(i18nc("@title:menu", "Backdrop"))->setObjectName("chosenBackdrop");
    add("rerollBackdrop", "roll", i18nc("@action:inmenu", "Another Backdrop"), [=](bool) { changeFolders(u"reroll"_s); });
    add("chooseBackdrop", "color-picker", i18nc("@action:inmenu", "Choose Backdrop…"),
        [=, this](bool) { m_runner.choose(u"backdrop"_s, folders); });
    add("picture", "insert-image", i18nc("@action:inmenu", "Use My Own Picture…"), [=, this](bool) {
        askForPicture(m_runner.window, i18nc("@title:window", "Choose a Picture for the Backdrop"),
                      [=](const QString &picture) { changeFolders(u"pin"_s, {"--picture="_L1 + picture}); });
    });
    add("none", "", i18nc("@option:check", "No Backdrop Here"), [=](bool on) {
        on ? changeFolders(u"pin"_s, {u"--none"_s}) : changeFolders(u"unpin"_s);
    })->setCheckable(true);
    add("subfolders", "", i18nc("@option:check", "Apply to Subfolders"), [=](bool on) {
        changeFolders(u"pin"_s, on ? QStringList{u"--subfolders"_s} : QStringList());
    })->setCheckable(true);
    add("unpinBackdrop", "edit-reset", i18nc("@action:inmenu", "Automatic Backdrop"), [=](bool) { changeFolders(u"unpin"_s); });
    if (folders.size() == 1) {
        showChosenBackdrop(folders.first());
    }
}

void ChoicesMenu::showChosenBackdrop(const QString &folder)
{
    const Location place = (folder.startsWith(u'/') ? Location::fromText(folder) : Location::fromUrl(QUrl(folder))).withoutAlias();
    runInBackground(place.isLocal() ? place.path : u"/"_s, [self = QPointer(this), place] {
        return [self, place, identity = identifyFolder(place), settings = currentSettings()] {
            if (!self) {
                return;
            }
            BackdropPin pin = identity.pin.value_or(BackdropPin{.kind = BackdropPin::Kind::Automatic});
            self->action("none").setChecked(pin.kind == BackdropPin::Kind::None);
            self->action("subfolders").setChecked(std::exchange(pin.subfolders, false) && !identity.pinIsInherited);
            self->action("unpinBackdrop").setEnabled(!pin.isException());
            pin.color = pin.color || pin.kind != BackdropPin::Kind::Automatic ? pin.color : identity.givenColor;
            self->action("chosenBackdrop")
                .setText(identity.pinIsInherited ? i18nc("@title:menu what is chosen", "Backdrop: %1, From Above", summaryOf(pin))
                                                 : i18nc("@title:menu what is chosen", "Backdrop: %1", summaryOf(pin)));
            if (auto *exclude = self->findChild<QAction *>("exclude")) {
                exclude->setChecked(isExcluded(place, identity.location, *settings));
                // Otherwise it lies below one that is left alone.
                exclude->setEnabled(!exclude->isChecked() || settings->excluded.contains(place.path));
            }
        };
    });
}

void ChoicesMenu::addGeneralActions()
{
    add("undo", "edit-undo", i18nc("@action:inmenu", "Undo"), [this](bool) {
        runScenery({u"undo"_s, u"--change"_s, action("undo").data().toString()}, m_runner.report);
    })->setEnabled(false);
    showLastChange();

    const QStringList &folders = m_selection.folders();
    const auto isLocal = [](const QString &folder) { return folder.startsWith(u'/') || Location::fromUrl(QUrl(folder)).isAlias(); };
    if (!folders.isEmpty() && std::ranges::all_of(folders, isLocal)) {
        const QString text =
            folders.size() == 1 ? i18nc("@option:check", "Leave This Folder Alone") : i18nc("@option:check", "Leave These Folders Alone");
        add("exclude", "", text, [=, this](bool on) {
            m_runner.change(on ? QStringList{u"exclude"_s} : QStringList{u"exclude"_s, u"--remove"_s}, folders);
        })->setCheckable(true);
    }
    add("configure", "configure", i18nc("@action:inmenu", "Configure Scenery…"), [this](bool) {
        if (!QProcess::startDetached(u"kcmshell6"_s, {u"kcm_scenery"_s})) {
            m_runner.report(i18n("Cannot start “%1”.", u"kcmshell6"_s));
        }
    });
}

void ChoicesMenu::showLastChange()
{
    withLastChange([self = QPointer(this)](const Change &last) {
        if (self && last.id != 0) {
            QAction &undo = self->action("undo");
            undo.setText(menuText(i18nc("@action:inmenu", "Undo: %1", last.title)));
            undo.setData(last.id);
            undo.setEnabled(true);
        }
    });
}

void ChoicesMenu::addStudioActions(const KFileItem &item)
{
    // By the name, as the reader decides it. Asking for the type could read the file.
    const QString ending = item.name().contains(u'.') ? item.name().section(u'.', -1).toLower() : QString();
    const bool isNote = ending == "md"_L1 || ending == "markdown"_L1 || ending == "mkd"_L1;
    if (!(item.isDir() || isNote) || findProgram(u"scenery-studio"_s).isEmpty()) {
        return;
    }
    const auto launch = [this, path = item.localPath()](const QStringList &words) {
        return [=, this](bool) { m_runner.report(launchScenery(words + QStringList{path})); };
    };
    addSeparator();
    if (item.isDir()) {
        add("map", "view-statistics", i18nc("@action:inmenu", "Show Folder Map"), launch({u"studio"_s, u"--map"_s}));
    } else {
        add("read", "view-readermode", i18nc("@action:inmenu", "Read with Linked Notes"), launch({u"read"_s}));
    }
}

}
