// What the view on screen can export. It says so here, and the Export menu lists it.

import { useEffect } from 'react';
import { create } from 'zustand';

export interface Offer {
  readonly label: string;
  run(): void;
}

export const useOffers = create<{ offers: readonly Offer[] }>(() => ({ offers: [] }));

/** Memoize `offers`. */
export function useOffering(offers: readonly Offer[]): void {
  useEffect(() => {
    useOffers.setState((state) => ({ offers: [...state.offers, ...offers] }));
    return () => useOffers.setState((state) => ({ offers: state.offers.filter((offer) => !offers.includes(offer)) }));
  }, [offers]);
}
