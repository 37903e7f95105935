import { useStore } from 'zustand';
import { type AppState, store } from '../../state/store/store.ts';

export const useApp = <T>(selector: (state: AppState) => T): T => useStore(store, selector);
