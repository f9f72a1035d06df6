// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/settings/choicestab.h"

#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/transfer.h"
#include "profile/pins/undo.h"
#include "support/files.h"
#include "support/guard.h"
#include "support/programs.h"
#include "widgets/controls.h"
#include "widgets/parentwindow.h"

#include <KLocalizedString>
#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTextDocument>
#include <QTreeView>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString choicesFilter()
{
    return i18n("Scenery choices (*.json)");
}

const IconChoice *ruleIn(const ChoicesModel::Row &row)
{
    const auto *icon = std::get_if<IconChoice>(&row);
    return icon && icon->scope != IconScope::Name ? icon : nullptr;
}

}

ChoicesTab::ChoicesTab(Notice *notice)
    : m_notice(notice)
    , m_list(new QTreeView)
    , m_model(new ChoicesModel(m_list))
    , m_filter(new QSortFilterProxyModel(this))
    , m_worker([notice](const QString &message) { notice->tell(message); })
{
    auto *search = new QLineEdit;
    search->setObjectName("searchChoices");
    search->setAccessibleName(i18n("Search the choices"));
    search->setPlaceholderText(i18nc("@info:placeholder", "Search…"));
    search->setClearButtonEnabled(true);
    m_filter->setSourceModel(m_model);
    m_filter->setFilterKeyColumn(-1);
    m_filter->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_list->setObjectName("choices");
    m_list->setAccessibleName(i18n("Your choices"));
    m_list->setModel(m_filter);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setIconSize({ChoicesModel::pictureSide, ChoicesModel::pictureSide});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(ChoicesModel::Kind, QHeaderView::Fixed);
    auto *note = new QLabel(i18nc(
        "@info",
        "Right-click an item in Dolphin to make a choice. A name’s own icon comes before the rules, of which the first that fits counts."));
    note->setWordWrap(true);

    auto *left = new QVBoxLayout;
    left->addWidget(search);
    left->addWidget(m_list);
    left->addWidget(note);
    auto *layout = new QHBoxLayout(this);
    layout->addLayout(left, 1);
    layout->addLayout(makeButtons());

    connect(search, &QLineEdit::textChanged, m_filter, &QSortFilterProxyModel::setFilterFixedString);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ChoicesTab::updateButtons);
    connect(m_list, &QTreeView::doubleClicked, this, &ChoicesTab::changeSelected);
    updateButtons();
}

QLayout *ChoicesTab::makeButtons()
{
    auto *column = new QVBoxLayout;
    const auto add = [&](const QString &name, const char *icon, const QString &text, const std::function<void()> &act) {
        QPushButton *button = makeButton(name, icon, text);
        connect(button, &QPushButton::clicked, this, act);
        column->addWidget(button);
    };
    add(u"changeChoice"_s, "document-edit", i18nc("@action:button", "Change…"), [this] { changeSelected(); });
    add(u"removeChoice"_s, "list-remove", i18nc("@action:button", "Remove"), [this] { removeSelected(); });
    add(u"raiseRule"_s, "go-up", i18nc("@action:button", "Move Up"), [this] { moveSelected(-1); });
    add(u"lowerRule"_s, "go-down", i18nc("@action:button", "Move Down"), [this] { moveSelected(1); });
    add(u"undoChoice"_s, "edit-undo", i18nc("@action:button", "Undo"),
        [this] { apply([] { return i18n("Undone: %1", undoLastChange().title); }); });
    column->addStretch();
    add(u"exportChoices"_s, "document-export", i18nc("@action:button", "Export…"), [this] { exportAll(); });
    add(u"importChoices"_s, "document-import", i18nc("@action:button", "Import…"), [this] { importAll(); });
    return column;
}

bool ChoicesTab::event(QEvent *event)
{
    // The user may be back from Dolphin.
    if ((event->type() == QEvent::Show || event->type() == QEvent::WindowActivate) && isVisible() && !m_worker.isBusy()) {
        apply();
    }
    return QWidget::event(event);
}

QList<ChoicesModel::Row> ChoicesTab::selectedRows() const
{
    QList<ChoicesModel::Row> rows;
    for (const QModelIndex &index : m_list->selectionModel()->selectedRows()) {
        rows.append(m_model->rows().at(m_filter->mapToSource(index).row()));
    }
    return rows;
}

void ChoicesTab::updateButtons()
{
    const QList<ChoicesModel::Row> selected = selectedRows();
    const QList<ChoicesModel::Row> &all = m_model->rows();
    const qsizetype rule = selected.size() == 1 && ruleIn(selected.first()) ? all.indexOf(selected.first()) : -1;
    findChild<QPushButton *>("changeChoice")->setEnabled(selected.size() == 1);
    findChild<QPushButton *>("removeChoice")->setEnabled(!selected.isEmpty());
    findChild<QPushButton *>("raiseRule")->setEnabled(rule > 0);
    findChild<QPushButton *>("lowerRule")->setEnabled(rule >= 0 && rule + 1 < all.size() && ruleIn(all[rule + 1]));
}

void ChoicesTab::apply(const std::function<QString()> &change)
{
    m_worker.start([this, change](const std::stop_token &) {
        const auto before = currentSettings();
        const QString outcome = change ? change() : QString();
        QString lastChange;
        logFailure([&] { lastChange = recordedChanges().value(0).title; });
        return [this, outcome, lastChange, rows = ChoicesModel::readRows(), hasNewSettings = *before != *currentSettings()] {
            showRows(rows, lastChange);
            if (hasNewSettings) {
                Q_EMIT settingsChanged();
            }
            if (!outcome.isEmpty()) {
                m_notice->tell(outcome, Notice::Positive);
            }
        };
    });
}

void ChoicesTab::showRows(const QList<ChoicesModel::Row> &rows, const QString &lastChange)
{
    if (rows != m_model->rows()) {
        const QList<ChoicesModel::Row> selected = selectedRows();
        m_model->setRows(rows);
        if (selected.size() == 1) {
            m_list->setCurrentIndex(m_filter->mapFromSource(m_model->index(static_cast<int>(rows.indexOf(selected.first())), 0)));
        }
    }
    auto *undo = findChild<QPushButton *>("undoChoice");
    undo->setEnabled(!lastChange.isEmpty());
    undo->setToolTip(Qt::convertFromPlainText(lastChange));
    updateButtons();
}

void ChoicesTab::changeSelected()
{
    const QList<ChoicesModel::Row> selected = selectedRows();
    if (selected.size() != 1) {
        return;
    }
    const auto *icon = std::get_if<IconChoice>(&selected.first());
    QStringList arguments = {u"choose"_s, icon ? u"icon"_s : u"backdrop"_s};
    if (icon && icon->scope != IconScope::Name) {
        arguments.append("--"_L1 + iconScopeNames().at(static_cast<int>(icon->scope)));
    }
    const QString operand = icon ? icon->text : std::get<PinnedFolder>(selected.first()).folder;
    withParentArguments(this, [=, self = QPointer(this)](const QStringList &parent) {
        runSceneryOn(arguments + parent, {operand}, [self](const QString &problem) {
            if (self) {
                problem.isEmpty() ? self->apply() : self->m_notice->tell(problem);
            }
        });
    });
}

void ChoicesTab::removeSelected()
{
    QList<IconChoice> icons;
    QList<Seed> places;
    for (const ChoicesModel::Row &row : selectedRows()) {
        const auto *icon = std::get_if<IconChoice>(&row);
        icon ? icons.append(*icon) : places.append(std::get<PinnedFolder>(row).place);
    }
    apply([=] {
        removeChoices(icons, places);
        return QString();
    });
}

void ChoicesTab::moveSelected(int places)
{
    apply([places, rule = std::get<IconChoice>(selectedRows().first())] {
        moveRule(rule.scope, rule.text, places);
        return QString();
    });
}

void ChoicesTab::exportAll()
{
    askToSave(this, i18nc("@title:window", "Export Choices"), {choicesFilter()}, u"scenery-choices.json"_s, [this](const QString &path) {
        apply([path] {
            writeFile(path, exportChoices());
            return i18n("Your choices and your saved settings were exported.");
        });
    });
}

void ChoicesTab::importAll()
{
    askToOpen(this, i18nc("@title:window", "Import Choices"), {choicesFilter()}, [this](const QString &path) {
        apply([path] {
            try {
                const Imported imported = importChoices(readFile(path, maxPinFileBytes));
                return (QStringList{i18np("1 choice was imported.", "%1 choices were imported.", imported.pins)} + imported.warnings)
                    .join(u'\n');
            } catch (const Error &error) {
                throw Error(i18n("Nothing was imported: %1", error.message()));
            }
        });
    });
}

}
